<p:par>
  <p:cTn id="{id}" fill="hold">
    <p:stCondLst>{start}</p:stCondLst>
    <p:childTnLst>{parts}</p:childTnLst>
  </p:cTn>
</p:par>

<p:par>
  <p:cTn id="{id}" presetID="3" presetClass="mediacall" presetSubtype="0" fill="hold" nodeType="withEffect">
    <p:stCondLst><p:cond delay="0"/></p:stCondLst>
    <p:childTnLst>
      <p:cmd type="call" cmd="stop">
        <p:cBhvr>
          <p:cTn id="{inner}" dur="1" fill="hold"/>
          <p:tgtEl><p:spTgt spid="{shape}"/></p:tgtEl>
        </p:cBhvr>
      </p:cmd>
    </p:childTnLst>
  </p:cTn>
</p:par>

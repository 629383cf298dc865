<p:audio isNarration="1">
  <p:cMediaNode vol="100000" showWhenStopped="0">
    <p:cTn id="{id}" fill="hold" display="0"><p:stCondLst><p:cond delay="indefinite"/></p:stCondLst></p:cTn>
    <p:tgtEl><p:spTgt spid="{shape}"/></p:tgtEl>
  </p:cMediaNode>
</p:audio>

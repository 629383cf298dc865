<!-- A sound needs a picture, which lies off the slide. -->
<p:pic>
  <p:nvPicPr>
    <p:cNvPr id="{id}" name="{name}"/>
    <p:cNvPicPr><a:picLocks noChangeAspect="1"/></p:cNvPicPr>
    <p:nvPr>{media}</p:nvPr>
  </p:nvPicPr>
  <p:blipFill><a:blip r:embed="{picture}"/><a:stretch><a:fillRect/></a:stretch></p:blipFill>
  <p:spPr>
    <a:xfrm><a:off x="-914400" y="0"/><a:ext cx="457200" cy="457200"/></a:xfrm>
    <a:prstGeom prst="rect"><a:avLst/></a:prstGeom>
  </p:spPr>
</p:pic>

<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<a:theme xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" name="Gasket">
  <a:themeElements>
    <a:clrScheme name="Gasket">
      <a:dk1><a:srgbClr val="181A20"/></a:dk1>
      <a:lt1><a:srgbClr val="FFFFFF"/></a:lt1>
      <a:dk2><a:srgbClr val="0A0C12"/></a:dk2>
      <a:lt2><a:srgbClr val="ECEFF5"/></a:lt2>
      <a:accent1><a:srgbClr val="4585FF"/></a:accent1>
      <a:accent2><a:srgbClr val="FF4545"/></a:accent2>
      <a:accent3><a:srgbClr val="38E060"/></a:accent3>
      <a:accent4><a:srgbClr val="FFD23C"/></a:accent4>
      <a:accent5><a:srgbClr val="96D8FF"/></a:accent5>
      <a:accent6><a:srgbClr val="C070FF"/></a:accent6>
      <a:hlink><a:srgbClr val="4585FF"/></a:hlink>
      <a:folHlink><a:srgbClr val="C070FF"/></a:folHlink>
    </a:clrScheme>
    <a:fontScheme name="Gasket">
      <a:majorFont><a:latin typeface="Arial"/><a:ea typeface=""/><a:cs typeface=""/></a:majorFont>
      <a:minorFont><a:latin typeface="Arial"/><a:ea typeface=""/><a:cs typeface=""/></a:minorFont>
    </a:fontScheme>
    <a:fmtScheme name="Gasket">
      <a:fillStyleLst>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
      </a:fillStyleLst>
      <a:lnStyleLst>
        <a:ln w="9525"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln>
        <a:ln w="19050"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln>
        <a:ln w="38100"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln>
      </a:lnStyleLst>
      <a:effectStyleLst>
        <a:effectStyle><a:effectLst/></a:effectStyle>
        <a:effectStyle><a:effectLst/></a:effectStyle>
        <a:effectStyle><a:effectLst/></a:effectStyle>
      </a:effectStyleLst>
      <a:bgFillStyleLst>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
      </a:bgFillStyleLst>
    </a:fmtScheme>
  </a:themeElements>
</a:theme>

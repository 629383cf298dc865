<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<!-- Clips fill the slide, so PowerPoint's play bar would come up whenever the mouse moved. -->
<p:presentationPr xmlns:p="http://schemas.openxmlformats.org/presentationml/2006/main">
  <p:showPr>
    <p:present/>
    <p:sldAll/>
    <p:extLst>
      <p:ext uri="{{2FDB2607-1784-4EEB-B798-7EB5836EED8A}}">
        <p14:showMediaCtrls xmlns:p14="http://schemas.microsoft.com/office/powerpoint/2010/main" val="0"/>
      </p:ext>
    </p:extLst>
  </p:showPr>
</p:presentationPr>

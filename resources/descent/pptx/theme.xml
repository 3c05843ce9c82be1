<a:theme xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" name="Descent">
  <a:themeElements>
    <a:clrScheme name="Descent">
      <a:dk1><a:srgbClr val="@TEXT@"/></a:dk1>
      <a:lt1><a:srgbClr val="@PAPER@"/></a:lt1>
      <a:dk2><a:srgbClr val="@MUTED@"/></a:dk2>
      <a:lt2><a:srgbClr val="@DESK@"/></a:lt2>
      <a:accent1><a:srgbClr val="@NONTERMINAL@"/></a:accent1>
      <a:accent2><a:srgbClr val="@TERMINAL@"/></a:accent2>
      <a:accent3><a:srgbClr val="@NOW@"/></a:accent3>
      <a:accent4><a:srgbClr val="@ERROR@"/></a:accent4>
      <a:accent5><a:srgbClr val="@KEYWORD@"/></a:accent5>
      <a:accent6><a:srgbClr val="@EDGE@"/></a:accent6>
      <a:hlink><a:srgbClr val="@NONTERMINAL@"/></a:hlink>
      <a:folHlink><a:srgbClr val="@KEYWORD@"/></a:folHlink>
    </a:clrScheme>
    <a:fontScheme name="Descent">
      <a:majorFont><a:latin typeface="Verdana"/><a:ea typeface=""/><a:cs typeface=""/></a:majorFont>
      <a:minorFont><a:latin typeface="Verdana"/><a:ea typeface=""/><a:cs typeface=""/></a:minorFont>
    </a:fontScheme>
    <a:fmtScheme name="Descent">
      <a:fillStyleLst>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
      </a:fillStyleLst>
      <a:lnStyleLst>
        <a:ln w="12700"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln>
        <a:ln w="12700"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln>
        <a:ln w="12700"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln>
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

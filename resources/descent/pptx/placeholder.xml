<p:sp>
  <p:nvSpPr><p:cNvPr id="@ID@" name="@NAME@"/><p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr><p:nvPr>@PLACEHOLDER@</p:nvPr></p:nvSpPr>
  <p:spPr>@FRAME@<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></p:spPr>
  <p:txBody><a:bodyPr lIns="0" tIns="0" rIns="0" bIns="0" anchor="@ANCHOR@"/><a:p><a:r><a:t>@NAME@</a:t></a:r></a:p></p:txBody>
</p:sp>

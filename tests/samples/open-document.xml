<office:document><office:body><office:spreadsheet><table:table table:name="Book">
<table:table-row><table:table-cell office:value-type="string"><text:p>Account</text:p></table:table-cell><table:table-cell office:value-type="string"><text:p>Contract</text:p></table:table-cell><table:table-cell office:value-type="string"><text:p>Position</text:p></table:table-cell></table:table-row>
<table:table-row><table:table-cell table:number-rows-spanned="2" table:number-columns-spanned="1" office:value-type="float" office:value="5501"/><table:table-cell office:value-type="string"><text:p>SOLQ</text:p></table:table-cell><table:table-cell office:value-type="float" office:value="7"/></table:table-row>
<table:table-row><table:covered-table-cell/><table:table-cell office:value-type="string"><text:p>KAPQ</text:p></table:table-cell><table:table-cell office:value-type="float" office:value="-2"/></table:table-row>
</table:table></office:spreadsheet></office:body></office:document>

<!--- ColdFusion's spreadsheet functions and tag, with Adobe's argument forms. --->
<cfscript>
	book = spreadsheetNew( "Orders", true );
	spreadsheetAddRow( book, "Customer,Items" );
	spreadsheetAddRow( book, "'Hill, Dale and Co',14" );
	spreadsheetAddRow( book, "Riverside,9" );
	spreadsheetFormatRow( book, { bold = true, fgcolor = "grey_25_percent" }, 1 );
	spreadsheetWrite( book, "orders.xlsx", true );
</cfscript>
<cfspreadsheet action="read" src="orders.xlsx" query="orders" headerrow="1" excludeHeaderRow="true">
<cfoutput query="orders">#Customer#: #Items#
</cfoutput>

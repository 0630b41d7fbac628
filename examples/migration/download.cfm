<!--- bx run download.cfm --url year=2025 --output old.xlsx --->
<cfparam name="url.year" default="2025">
<cfset report = new OrderReport().build( url.year )>
<cfheader name="Content-Disposition" value="attachment; filename=orders-#url.year#.xlsx">
<cfcontent type="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet" variable="#spreadsheetReadBinary( report )#">

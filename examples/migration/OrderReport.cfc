<!--- The report as it runs on ColdFusion or Lucee today. --->
<cfcomponent output="false">
	<cffunction name="build" access="public" output="false">
		<cfargument name="year" type="numeric" required="true">
		<cfset var orders = "">
		<cfquery name="orders">
			SELECT customer, id, placed, amount FROM orders
			WHERE placed LIKE <cfqueryparam value="#arguments.year#-%" cfsqltype="cf_sql_varchar">
			ORDER BY customer, placed
		</cfquery>

		<cfset var sheet = spreadsheetNew( "Orders", true )>
		<cfset var row = 1>
		<cfset spreadsheetAddRow( sheet, "Customer,Order,Placed,Amount" )>
		<cfset spreadsheetFormatRow( sheet, { bold = true }, 1 )>
		<cfoutput query="orders" group="customer">
			<cfset var firstRow = row + 1>
			<cfoutput>
				<cfset row++>
				<cfset spreadsheetAddRow( sheet, [ customer, id, dateFormat( placed, "d mmm yyyy" ), amount ], row )>
			</cfoutput>
			<cfset row++>
			<cfset spreadsheetSetCellValue( sheet, "Subtotal", row, 3 )>
			<cfset spreadsheetSetCellFormula( sheet, "SUM(D#firstRow#:D#row - 1#)", row, 4 )>
		</cfoutput>
		<cfset spreadsheetFormatColumn( sheet, { dataformat = "0.00" }, 4 )>
		<cfreturn sheet>
	</cffunction>
</cfcomponent>

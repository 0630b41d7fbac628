<!--- differs: BoxLang has no default datasource. --->
<cfquery>CREATE TABLE t ( n INT, due DATE )</cfquery>
<cfset due = createODBCDate( createDate( 2024, 5, 1 ) )>
<cftransaction>
	<cfquery>INSERT INTO t VALUES ( 1, NULL )</cfquery>
	<cftransaction><cftransaction action="rollback" /></cftransaction>
	<cfquery>INSERT INTO t VALUES ( <cfqueryparam value="2" cfsqltype="cf_sql_integer">, #due# )</cfquery>
</cftransaction>
<cfloop from="1" to="2" index="turn">
	<cfquery name="found" cachedWithin="#createTimeSpan( 0, 1, 0, 0 )#" blockfactor="10" result="about">SELECT * FROM t</cfquery>
	<cfoutput query="found">#n# #year( found.due )# #about.cached#</cfoutput>
	<cfquery>DELETE FROM t</cfquery>
</cfloop>
<!--- expect: 2 2024 false --->
<!--- expect: 2 2024 true --->

<cfset people = queryNew( "name", "varchar", [ [ "Ann" ], [ "O'Neil" ] ] )>
<cfset wanted = "O'Neil">
<cffunction name="byAnn"><cfreturn "name = 'Ann'"></cffunction>
<cfquery name="one" dbtype="query">SELECT name FROM people WHERE name = '#wanted#'</cfquery>
<cfquery name="both" dbtype="query">SELECT name FROM people WHERE name IN ( #quotedValueList( people.name )# )</cfquery>
<cfquery name="ann" dbtype="query">SELECT name FROM people WHERE #byAnn()#</cfquery>
<cfoutput>#one.name# #both.recordCount# #ann.name#</cfoutput> <!--- expect: O'Neil 2 Ann --->

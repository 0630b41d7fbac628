<cfset sales = queryNew( "region,units", "varchar,integer", [ [ "N", 1 ], [ "N", 2 ], [ "S", 3 ] ] )>
<cfloop query="sales" group="region"><cfoutput>#region#:<cfloop>#units#</cfloop>;</cfoutput></cfloop> <!--- expect: N:12;S:3; --->
<cfoutput query="sales" group="region">#region#:<cfoutput>#units#</cfoutput>;</cfoutput> <!--- expect: N:12;S:3; --->

<cfset q = queryNew( "n", "integer", [ [ 1 ], [ 2 ] ] )>
<cfoutput query="q"><cfset queryAddRow( q, { n: 9 } )>#n#</cfoutput>
<!--- expect: 12 --->

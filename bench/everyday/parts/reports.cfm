<cffunction name="queryLoop" output="false">
	<cfargument name="n">
	<cfset var orders = variables.orders>
	<cfset var sum = 0>
	<cfloop query="orders" endRow="#n#"><cfif quantity gt 5><cfset sum += orders.quantity + orders.id[ orders.currentRow ] mod 3></cfif></cfloop>
	<cfreturn sum>
</cffunction>

<cffunction name="groupedOutput" output="false">
	<cfargument name="n">
	<cfset var page = "">
	<cfsavecontent variable="page"><cfoutput query="variables.orders" group="depot" maxRows="#n#"><tr><th>#depot#</th><cfoutput><td>#customer#: #quantity#</td></cfoutput></tr></cfoutput></cfsavecontent>
	<cfreturn len( page )>
</cffunction>

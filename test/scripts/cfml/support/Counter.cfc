<cfcomponent accessors="true">
	<cfproperty name="count" default="0">
	<cffunction name="bump" returntype="any" output="false">
		<cfargument name="by" type="numeric" default="1">
		<cfset variables.count += arguments.by>
		<cfreturn this>
	</cffunction>
</cfcomponent>

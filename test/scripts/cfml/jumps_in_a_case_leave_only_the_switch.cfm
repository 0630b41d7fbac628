<cfloop list="1,2" index="i"><cfswitch expression="#i#"><cfcase value="1">a<cfbreak>b</cfcase><cfcase value="2">c<cfcontinue>d</cfcase></cfswitch>.</cfloop>
<!--- expect: a.c. --->
<cfswitch expression=""><cfcase value="a,,b">empty item</cfcase><cfdefaultcase>default<cfbreak></cfdefaultcase></cfswitch>
<!--- expect: default --->

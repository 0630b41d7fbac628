<cfscript>
// Times each loop warm: the least of many rounds. Prints {"NAME":[nanoseconds,checksum],…}.
setting requestTimeout=600;
include "parts/reports.cfm";

function includes( n ) {
	variables.tally = 0;
	for ( var turn = 1; turn <= n; turn++ ) include "parts/count.cfm";
	return variables.tally;
}

function computedNames( n ) {
	variables.stock = { bin1 : 4, bin2 : 7, bin3 : 9 };
	var sum = 0;
	for ( var turn = 1; turn <= n; turn++ ) {
		var path = "stock.bin" & ( turn % 4 );
		if ( isDefined( path ) ) sum += evaluate( path & " + " & ( turn % 200 ) );
	}
	return sum;
}

function listSearches( n ) {
	var codes = "";
	for ( var code = 1; code <= 400; code++ ) codes = listAppend( codes, "Code" & code );
	var sum = 0;
	for ( var turn = 1; turn <= n; turn++ ) sum += listFindNoCase( codes, "CODE" & ( turn % 500 ) );
	return sum;
}

function dateParsing( n ) {
	var sum = 0;
	for ( var turn = 1; turn <= n; turn++ ) {
		var yearText = 1980 + turn % 47;
		sum += month( parseDateTime( "#yearText#-0#turn % 9 + 1#-15 08:30:00" ) );
		sum += day( parseDateTime( "11/#turn % 28 + 1#/#yearText#" ) );
	}
	return sum;
}

function queryCells( n ) {
	var orders = queryNew( "number,customer" );
	for ( var turn = 1; turn <= n; turn++ ) {
		queryAddRow( orders );
		querySetCell( orders, "number", turn );
		querySetCell( orders, "customer", "Customer " & turn );
	}
	return orders.recordCount;
}

function dateArithmetic( n ) {
	var opened = createDate( 2021, 6, 1 );
	var sum = 0;
	for ( var turn = 1; turn <= n; turn++ ) sum += dateDiff( "ww", opened, dateAdd( "d", turn % 700, opened ) );
	return sum;
}

function dateFormatting( n ) {
	var due = createDateTime( 2023, 11, 5, 9, 30, 0 );
	var sum = 0;
	for ( var turn = 1; turn <= n; turn++ ) sum += len( dateFormat( due, "dd MMM yyyy" ) & timeFormat( due, "HH:mm:ss" ) );
	return sum;
}

function numberFormatting( n ) {
	var sum = 0;
	for ( var turn = 1; turn <= n; turn++ ) sum += len( numberFormat( 1000 + turn / 5, "9,999.00" ) & dollarFormat( turn / 2 ) );
	return sum;
}

function listBuilding( n ) {
	var names = "";
	var sum = 0;
	for ( var turn = 1; turn <= n; turn++ ) {
		names = listAppend( turn % 20 ? names : "", "Name" & turn );
		sum += len( listGetAt( names, listLen( names ) ) );
	}
	return sum;
}

function collections( n ) {
	var counts = {};
	var seen = [];
	for ( var turn = 1; turn <= n; turn++ ) {
		var key = "item" & ( turn % 300 );
		if ( !structKeyExists( counts, key ) ) {
			counts[ key ] = 0;
			arrayAppend( seen, key );
		}
		counts[ key ] += arrayLen( seen );
	}
	return counts.item7;
}

function textCutting( n ) {
	var sum = 0;
	for ( var turn = 1; turn <= n; turn++ ) {
		var line = trim( " Invoice #turn#: paid in full " );
		sum += len( uCase( mid( line, find( ":", line ) + 2, 4 ) ) & replace( line, " ", "_", "all" ) );
	}
	return sum;
}

function patterns( n ) {
	var sum = 0;
	for ( var turn = 1; turn <= n; turn++ ) {
		var phone = reReplace( "+44 (20) 7946-#turn#", "[^0-9]", "", "all" );
		sum += len( reReplaceNoCase( "tel " & phone, "^TEL (\d\d)(\d+)", "\1-\2" ) );
	}
	return sum;
}

function jsonRoundTrips( n ) {
	var rows = [];
	for ( var turn = 1; turn <= n; turn++ ) arrayAppend( rows, { "id" : turn, "customer" : "Customer #turn#", "lines" : [ 1.5, 2 ] } );
	return arrayLen( deserializeJSON( serializeJSON( rows ) ) );
}

function queryJoin( n ) {
	var sql = "SELECT depots.depot, SUM( orders.quantity ) AS total FROM orders, depots WHERE orders.depot = depots.depot AND orders.id <= #n# GROUP BY depots.depot";
	var totals = queryExecute( sql, {}, { dbtype : "query" } );
	return arraySum( queryColumnData( totals, "total" ) );
}

function sorting( n ) {
	var parcels = [];
	for ( var turn = 1; turn <= n; turn++ ) arrayAppend( parcels, { id : turn, weight : turn * 37 % 10007 } );
	arraySort( parcels, function( a, b ) { return a.weight - b.weight; } );
	return parcels[ 1 ].id;
}

function checkStock( quantity ) {
	if ( quantity % 3 == 0 ) throw( type = "Stock.Short", message = "Not enough in stock" );
}

function catching( n ) {
	var sum = 0;
	for ( var turn = 1; turn <= n; turn++ ) {
		try { checkStock( turn ); } catch ( Stock.Short e ) { sum += len( e.message ); }
	}
	return sum;
}

function xmlReading( n ) {
	var feed = xmlParse( "<feed>" & repeatString( '<entry kind="note"><size>12</size></entry>', n ) & "</feed>" );
	var sum = 0;
	for ( var entry in feed.xmlRoot.xmlChildren ) sum += entry.size.xmlText + len( entry.xmlAttributes.kind );
	return sum;
}

function objects( n ) {
	var sum = 0;
	for ( var turn = 1; turn <= n; turn++ ) sum += new parts.Parcel( turn % 40 ).postage();
	return sum;
}

orders = queryNew( "id,depot,customer,quantity", "integer,integer,varchar,integer" );
for ( row = 1; row <= 4000; row++ ) {
	queryAddRow( orders, { id : row, depot : int( row / 20 ), customer : "Customer #row#", quantity : row % 12 } );
}
depots = queryExecute( "SELECT DISTINCT depot FROM orders WHERE depot < 10", {}, { dbtype : "query" } );

loops = [
	{ name : "include", work : includes, size : 5000 },
	{ name : "listFind", work : listSearches, size : 1000 },
	{ name : "parseDateTime", work : dateParsing, size : 2000 },
	{ name : "querySetCell", work : queryCells, size : 5000 },
	{ name : "dateAdd", work : dateArithmetic, size : 4000 },
	{ name : "dateFormat", work : dateFormatting, size : 2000 },
	{ name : "listAppend", work : listBuilding, size : 2000 },
	{ name : "collections", work : collections, size : 10000 },
	{ name : "text", work : textCutting, size : 4000 },
	{ name : "reReplace", work : patterns, size : 2000 },
	{ name : "queryLoop", work : queryLoop, size : 4000 },
	{ name : "groupedOutput", work : groupedOutput, size : 4000 },
	{ name : "queryJoin", work : queryJoin, size : 2000 },
	{ name : "sort", work : sorting, size : 2000 },
	{ name : "catch", work : catching, size : 1000 },
	{ name : "xml", work : xmlReading, size : 500 },
	{ name : "components", work : objects, size : 500 },
	{ name : "json", work : jsonRoundTrips, size : 1000 }
];
// Plain BoxLang has no evaluate() and no dollarFormat().
if ( structKeyExists( getFunctionList(), "evaluate" ) ) {
	arrayAppend( loops, { name : "evaluate", work : computedNames, size : 2000 } );
	arrayAppend( loops, { name : "numberFormat", work : numberFormatting, size : 500 } );
}

for ( attempt = 1; attempt <= 100; attempt++ ) {
	for ( timed in loops ) {
		work = timed.work;
		start = getTickCount( "nano" );
		timed.checksum = work( timed.size );
		taken = getTickCount( "nano" ) - start;
		timed.least = attempt == 1 ? taken : min( timed.least, taken );
	}
}
results = arrayMap( loops, function( timed ) { return '"#timed.name#":[#timed.least#,#timed.checksum#]'; } );
writeOutput( "{#arrayToList( results )#}" );
</cfscript>

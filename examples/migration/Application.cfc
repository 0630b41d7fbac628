component {
	this.name = "orders";
	this.mappings[ "/app" ] = getDirectoryFromPath( getCurrentTemplatePath() );

	// With no datasource given, queries go to an in-memory SQLite database, which this fills.
	function onApplicationStart() {
		queryExecute( "CREATE TABLE orders ( id TEXT, customer TEXT, placed DATE, amount DECIMAL )" );
		for ( var order in [
			[ "0041", "Harbour Books", "2024-11-28", 310.00 ],
			[ "0042", "Harbour Books", "2025-01-09", 129.90 ],
			[ "0043", "O'Dea & Co", "2025-01-23", 1480.25 ],
			[ "0044", "Harbour Books", "2025-02-14", 64.10 ],
			[ "0045", "O'Dea & Co", "2025-03-02", 220.00 ]
		] ) {
			queryExecute( "INSERT INTO orders VALUES ( ?, ?, ?, ? )", order );
		}
	}
}

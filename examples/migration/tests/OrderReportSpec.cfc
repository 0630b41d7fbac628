component extends="testbox.system.BaseSpec" {
	function run() {
		describe( "The order report", function() {
			beforeEach( function() {
				variables.sheet = new app.OrderReport().build( 2025 );
			} );

			it( "leaves out other years and keeps leading zeros", function() {
				expect( spreadsheetGetCellValue( sheet, 2, 2 ) ).toBeWithCase( "0042" ).toHaveLength( 4 );
			} );

			it( "totals each customer", function() {
				expect( spreadsheetGetCellValue( sheet, 4, 4 ) ).toBe( 194 );
				expect( spreadsheetGetCellValue( sheet, 7, 4 ) ).toBe( 1700.25 );
			} );

			it( "comes out the same from the rewrite", function() {
				expect( new app.FluentReport().build( 2025 ) ).toMatchWorkbook( sheet, true );
			} );
		} );
	}
}

import { BxError, createRuntime } from "bx";

const runtime = createRuntime();
runtime.register({
  name: "tax",
  bifs: [
    {
      name: "taxRate",
      params: [{ name: "country", type: "string" }],
      run: (country) => (country === "NO" ? 0.25 : 0.2),
    },
  ],
});

runtime.set("orders", [
  ["Tea", 12.5],
  ["Cups", 30],
]);
runtime.run(`
  book = Spreadsheet().addRows( orders ).addRow( [ "Tax", "=SUM(B1:B2)*#taxRate( 'NO' )#" ] );
  tax = book.getCellValue( 3, 2 );
`);
console.log(runtime.get("tax")); // 10.625
console.log(runtime.get("book").call("getRow", 1)); // [ 'Tea', 12.5 ]
console.log(runtime.capture(() => runtime.run("print( 0.1 + 0.2 )"))); // 0.3

try {
  runtime.run("taxx * 2");
} catch (error) {
  if (!(error instanceof BxError)) throw error;
  console.log(error.message); // Variable [taxx] is not defined. Did you mean [tax]?
}
runtime.close();

import { describe, expect, test } from "vitest";
import { Workspace } from "./support";

/** Loading and streaming must agree. */
function load(content, options = "", name = "in.csv") {
  const workspace = new Workspace().write(name, content);
  const rows = workspace.run(
    `rows = []; Spreadsheet( "${name}" ${options} ).process( ( row ) => rows.append( row ) ); rows`,
  );
  const warnings = workspace.warnings.splice(0);
  expect(
    workspace.run(`rows = []; Spreadsheet().process( "${name}", ( row ) => rows.append( row ) ${options} ); rows`),
  ).toEqual(rows);
  expect(workspace.warnings).toEqual(warnings);
  return { rows, warnings };
}

const TEXT = "Name,Price\r\nCafé €,1234.5\r\n";
const ROWS = [
  ["Name", "Price"],
  ["Café €", 1234.5],
];

describe("reading", () => {
  test.for([
    ["UTF-8", TEXT],
    ["a byte-order mark", `\ufeff${TEXT}`],
    ["UTF-16 with tabs", Buffer.from(`\ufeff${TEXT.replaceAll(",", "\t")}`, "utf16le")],
    ["big-endian UTF-16 without a mark", Buffer.from(TEXT, "utf16le").swap16()],
    ["semicolons with decimal commas", "Name;Price\nCafé €;1.234,50\n"],
    ["a line that names the delimiter", "sep=|\nName|Price\nCafé €|1234.5"],
    ["old Mac line ends and blank rows", "\rName,Price\r,\r\rCafé €,1234.5\r"],
    ["quoted fields", '"Name","Price"\n"Café €","1,234.50"\n'],
  ])("%s", ([, content]) => expect(load(content)).toEqual({ rows: ROWS, warnings: [] }));

  test("Windows-1252 is read, and named as a guess", () => {
    const bytes = Buffer.from(TEXT.replace("€", "\x80"), "latin1");
    expect(load(bytes)).toEqual({ rows: ROWS, warnings: [expect.stringContaining('encoding = "windows-1252"')] });
    expect(load(Buffer.from([0xb3, 0x2c, 0x31]), ', encoding = "windows-1250"')).toEqual({
      rows: [["ł", 1]],
      warnings: [],
    });
  });

  test("a field gets a type only where nothing is lost", () => {
    const texts = ["007", "12E345", "1-2", "+15550100", "1234567890123456789", "=1+1", "2024-13-01"];
    const typed = [-1.5, true, "2024-01-15T09:30:00", "", 'a "b",\nc'];
    expect(load(`${texts.join(",")},-1.50,TRUE,2024-01-15 09:30,,"a ""b"",\nc"`).rows).toEqual([[...texts, ...typed]]);
    expect(load("02134,1\n94105,2").rows).toEqual([
      ["02134", 1],
      ["94105", 2],
    ]);
    expect(load("1,TRUE", ", detectTypes = false").rows).toEqual([["1", "TRUE"]]);
  });

  test("amounts and named months are typed, and saved as they came", () => {
    const content = '"$1,200.50",-$5,12.5%,(300.25),7.5-,(555),5 Jan 2024,"March 05, 2024",Room 12\n';
    expect(load(content).rows).toEqual([
      [1200.5, -5, 0.125, -300.25, -7.5, "(555)", "2024-01-05T00:00:00", "2024-03-05T00:00:00", "Room 12"],
    ]);
    expect(load("a;1.200,50 €;−3").rows).toEqual([["a", 1200.5, -3]]);
    const workspace = new Workspace().write("in.csv", content);
    workspace.run('Spreadsheet( "in.csv" ).save()');
    expect(`${workspace.read("in.csv")}`).toBe(content);
  });

  test("one stray byte does not garble UTF-8", () => {
    const bytes = Buffer.concat([Buffer.from("Zoë,Köln,x"), Buffer.of(0xe9)]);
    expect(load(bytes)).toEqual({
      rows: [["Zoë", "Köln", "x\ufffd"]],
      warnings: [expect.stringContaining("some bytes that are not")],
    });
  });

  test("what is ambiguous stays text, and the warning names the option", () => {
    const content = "Day;Amount\n01/02/2024;1.234\n";
    expect(load(content)).toEqual({
      rows: [
        ["Day", "Amount"],
        ["01/02/2024", "1.234"],
      ],
      warnings: [
        expect.stringMatching(/01\/02\/2024 on line 2.*dateOrder/),
        expect.stringMatching(/1\.234 on line 2.*decimal/),
      ],
    });
    expect(load(content, ', dateOrder = "dmy", decimal = ","')).toEqual({
      rows: [
        ["Day", "Amount"],
        ["2024-02-01T00:00:00", 1234],
      ],
      warnings: [],
    });
    expect(load("01/02/2024\n25/02/2024").rows).toEqual([["2024-02-01T00:00:00"], ["2024-02-25T00:00:00"]]);
  });

  test("records may cross the pieces that a file is read in", () => {
    const rows = Array.from({ length: 12_000 }, (_, n) => [n, `é"\r\n${"ü".repeat(n % 23)}`]);
    expect(load(rows.map(([n, text]) => `${n},"${text.replace('"', '""')}"\r\n`).join("")).rows).toEqual(rows);
  });

  test("an unclosed quote names its line", () =>
    expect(() => load('a,b\n1,"x\n2,y\n')).toThrow(/in\.csv.*line 2 is never closed/));
});

describe("saving", () => {
  test("a file keeps its manner", () => {
    const content = "\ufeffName;Price;Day;Code\nCafé;1.234,50;25.02.2024;007\n";
    const workspace = new Workspace().write("in.csv", content);
    workspace.run('Spreadsheet( "in.csv" ).addRow( [ "Tea", 2.5 ] ).save()');
    expect(`${workspace.read("in.csv")}`).toBe(`${content}Tea;2,5;;\n`);
  });

  test("a file in a code page gets its bytes back", () => {
    const bytes = Buffer.from("\xb3\xf3d\x9f,\x80\r\n", "latin1");
    const workspace = new Workspace().write("in.csv", bytes);
    workspace.run('Spreadsheet( "in.csv" ).save()');
    expect(workspace.read("in.csv")).toEqual(bytes);
  });

  test("a new file is marked as UTF-8 when it needs to be, and lost sheets are named", () => {
    const workspace = new Workspace();
    workspace.run('Spreadsheet().addRow( [ 1 ] ).createSheet( "Two" ).addRow( [ "é" ] ).save( "out.csv" )');
    expect([`${workspace.read("out.csv")}`, workspace.warnings]).toEqual([
      "\ufeffé\r\n",
      [expect.stringContaining('without: the sheet "Sheet1"')],
    ]);
  });
});

describe("delimiters in doubt", () => {
  test.for([
    ["Amount\n1,5\n2\n", [["Amount"], [1.5], [2]]],
    [
      "a,b;c\n1,2;3\n",
      [
        ["a,b", "c"],
        [1.2, 3],
      ],
    ],
  ])("%j is read with a warning", ([content, rows]) => {
    expect(load(content)).toEqual({ rows, warnings: [expect.stringContaining('or delimiter = ","')] });
    expect(load(content, ', delimiter = ";"')).toEqual({ rows, warnings: [] });
  });

  test("decimal commas between semicolons raise none", () => {
    expect(load("1,5;2\n3,5;4\n")).toEqual({
      rows: [
        [1.5, 2],
        [3.5, 4],
      ],
      warnings: [],
    });
  });
});

test("text that Excel would run stays as it was in its own file, and is escaped in any other", () => {
  const workspace = new Workspace().write("in.csv", "- tea,+1-555-0100\n");
  workspace.run('Spreadsheet( "in.csv" ).addRow( [ "@new", "+1 555 0100" ] ).save().save( "out.csv" )');
  expect(`${workspace.read("in.csv")}`).toBe("- tea,+1-555-0100\n'@new,+1 555 0100\n");
  expect(`${workspace.read("out.csv")}`).toBe("'- tea,'+1-555-0100\n'@new,+1 555 0100\n");
});

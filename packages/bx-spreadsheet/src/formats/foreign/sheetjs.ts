// The formats that SheetJS reads for us: Excel 2003 XML, .xlsb, .ods, and .xls before Excel 97.
import { capitalize } from "@bx/runtime";
import type * as SheetJs from "@e965/xlsx";
import { formatAddress, parseRange, rangeBetween } from "../../cells/address";
import { type WarningSink, WorkbookError } from "../../cells/errors";
import { isSingleCell } from "../../cells/geometry";
import { type CellValue, Formula } from "../../cells/values";
import { setComment } from "../../features/comments";
import { placeHyperlink } from "../../features/hyperlinks";
import { mergeCells } from "../../features/merges";
import { findName } from "../../features/names";
import { setDocumentProperty, TEXT_PROPERTIES } from "../../features/properties";
import type { Sheet } from "../../model/sheet";
import { looksLikeCell } from "../../syntax";
import { XmlElement } from "../../xml/element";
import {
  cutText,
  type Imported,
  showSheets,
  unlessRefused,
  UNREADABLE,
  withResultsKept,
  workbookWithSheets,
} from "../importing";
import { errorOfCode } from "../xls/biff/records";
import { dropMisreadFormulas, formulaTranslator, type Translate } from "./formulas";
import { FOREIGN_NAMES, type ForeignFormat } from "./kinds";

const OPTIONS = { dense: true, cellNF: true, cellText: false, cellHTML: false, xlfn: true };

export function encryptedForeign(path: string, format: ForeignFormat): WorkbookError {
  return new WorkbookError(
    `"${path}" is an encrypted ${FOREIGN_NAMES[format]}, which is not supported. Save it as .xlsx.`,
    "unsupported",
  );
}

function parse(content: Buffer | string, path: string, format: ForeignFormat): SheetJs.WorkBook {
  const { read } = require("@e965/xlsx") as typeof SheetJs;
  const { error: logError } = console;
  // SheetJS prints each record that it does not know.
  console.error = () => {};
  try {
    const book = read(content, { type: typeof content === "string" ? "string" : "buffer", ...OPTIONS });
    if (book.SheetNames.length > 0) return book;
  } catch (error) {
    if (/encrypt|password/i.test(`${error}`)) throw encryptedForeign(path, format);
  } finally {
    console.error = logError;
  }
  throw new WorkbookError(
    `"${path}" is a damaged or cut-off ${FOREIGN_NAMES[format]}. If Excel opens it, save it from there as .xlsx.`,
    "format",
  );
}

function valueOf({ t: type, v: value }: SheetJs.CellObject): CellValue {
  if (type === "e") return errorOfCode(value as number);
  if (type === "z" || value === undefined || value === null) return null;
  return type === "n" ? Number(value) : type === "b" ? Boolean(value) : `${value}`;
}

function importCell(
  sheet: Sheet,
  row: number,
  column: number,
  cell: SheetJs.CellObject,
  translate: Translate,
  unread: Set<string>,
): void {
  const stored = valueOf(cell);
  const value = typeof stored === "string" ? cutText(stored, sheet, row, column, unread) : stored;
  if (value !== null) sheet.setValue(row, column, value);
  const { f: text, F: block, z: code, c: [comment] = [], l: link } = cell;
  if (code && value !== null)
    unlessRefused("number formats", unread, () =>
      sheet.setStyleId(row, column, sheet.workbook.styles.patcher({ numberFormat: `${code}` })(0)),
    );
  if (comment)
    unlessRefused("comments", unread, () => setComment(sheet, row, column, comment.t, { author: comment.a }));
  const [, target, place] = /^([^#]*)#?(.*)$/s.exec(link?.Target ?? "") ?? [];
  if (target || place)
    unlessRefused("links", unread, () => placeHyperlink(sheet, formatAddress(row, column), target, place));
  if (!text) return;
  const translated = translate(text);
  if (translated === undefined) return void unread.add(withResultsKept(UNREADABLE));
  const formula = new Formula(translated, value ?? undefined);
  formula.arrayRange = block ? parseRange(block) : undefined;
  sheet.setValue(row, column, formula);
}

function importNames({ workbook, unread }: Imported, book: SheetJs.WorkBook, translate: Translate): void {
  for (const { Name: name, Ref: formula, Sheet: scope } of book.Workbook?.Names ?? []) {
    // Functions of add-ins and newer versions are listed as names too.
    if (
      !formula ||
      /^_xl(fn|nm\._Filter)/.test(name) ||
      findName(workbook, name, scope) ||
      !workbook.sheets[scope ?? 0]
    )
      continue;
    const text = looksLikeCell(name) ? undefined : translate(`${formula}`, true);
    if (text === undefined) unread.add("names that could not be read");
    else
      workbook.elements
        .ensure("definedNames")
        .append(new XmlElement("definedName", { name, localSheetId: scope }, [text]));
  }
}

/** `hasLinks` says that the file refers to other workbooks. */
export function readWithSheetJs(
  content: Buffer | string,
  path: string,
  format: ForeignFormat,
  warn: WarningSink,
  hasLinks = false,
): Imported {
  const book = parse(content, path, format);
  const imported = workbookWithSheets(book.SheetNames, book.Workbook?.WBProps?.date1904 ?? false, warn);
  const { workbook, unread } = imported;
  const translate = formulaTranslator(format, hasLinks);
  workbook.sheets.forEach((sheet, index) => {
    const source: SheetJs.WorkSheet | undefined = book.Sheets[book.SheetNames[index]];
    if (!source || source["!type"] === "chart") return;
    source["!data"]?.forEach((cells, r) =>
      cells?.forEach((cell, c) => cell && importCell(sheet, r + 1, c + 1, cell, translate, unread)),
    );
    for (const { s: from, e: to } of source["!merges"] ?? []) {
      const range = rangeBetween(from.r + 1, from.c + 1, to.r + 1, to.c + 1);
      if (!isSingleCell(range)) unlessRefused("merges", unread, () => mergeCells(sheet, range));
    }
  });
  importNames(imported, book, translate);
  for (const name of TEXT_PROPERTIES) {
    const value = book.Props?.[capitalize(name) as keyof SheetJs.FullProperties];
    if (typeof value === "string" && value.trim() !== "") setDocumentProperty(workbook, name, value);
  }
  showSheets(
    workbook,
    workbook.sheets.map((_, index) => book.Workbook?.Sheets?.[index]?.Hidden ?? 0),
  );
  workbook.calculator.trustStoredResults();
  // Programs that print XML leave the results for Excel to fill in.
  if (format === "xml") workbook.calculator.recalculateAll();
  else if (dropMisreadFormulas(workbook)) unread.add(withResultsKept(UNREADABLE));
  unread.add(`the ${FOREIGN_NAMES[format]}'s cell formats, layout and drawings`);
  return imported;
}

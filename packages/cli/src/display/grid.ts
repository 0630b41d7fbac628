// Tables and sheets, drawn to fit the terminal.
import type { SheetPreview } from "@bx/spreadsheet";
import { paint, type Screen } from "./screen";
import { displayWidth, printable, truncate, wrapItems } from "./text";

export interface GridCell {
  /** Any text: control characters are made visible here. */
  readonly text: string;
  readonly align?: "left" | "center" | "right";
  readonly isBold?: boolean;
}

export interface Grid {
  readonly header: readonly string[];
  readonly rows: readonly (readonly GridCell[])[];
  readonly rowLabels?: readonly string[];
  /** Lets text run on over empty cells to its right, as a sheet's titles do. */
  readonly spills?: boolean;
}

export interface DrawnGrid {
  readonly lines: string[];
  /** How many columns fitted. */
  readonly columnCount: number;
  readonly hasCutText: boolean;
}

const SEPARATOR = " │ ";
/** Text columns are not squeezed below this to make room for others. */
const NARROWEST = 14;
const EMPTY: GridCell = { text: "" };

export function drawGrid(grid: Grid, screen: Screen): DrawnGrid {
  const { rowLabels, spills = false } = grid;
  const header = grid.header.map((text): GridCell => ({
    text: printable(text),
    align: spills ? "center" : "left",
    isBold: true,
  }));
  const rows = grid.rows.map((row) =>
    header.map((_, i) => ({ ...(row[i] ?? EMPTY), text: printable(row[i]?.text ?? "") })),
  );
  const labelWidth = (rowLabels ?? []).reduce((widest, label) => Math.max(widest, label.length), 0);
  const room = screen.width - (rowLabels ? labelWidth + SEPARATOR.length : 0);
  const widths = fitWidths(
    header.map((title, i) => measureColumn(title, rows, i, spills)),
    room,
  );

  let hasCutText = false;
  const separator = paint(SEPARATOR, "dim", screen);
  const drawRow = (cells: readonly GridCell[], label: string): string => {
    const pieces = rowLabels ? [paint(label.padStart(labelWidth), "dim", screen)] : [];
    for (let i = 0, used = 0; i < widths.length; i++) {
      const { text, align, isBold } = cells[i];
      const canSpill = spills && align !== "right";
      let width = widths[i];
      while (canSpill && displayWidth(text) > width && i + 1 < widths.length && !cells[i + 1].text)
        width += SEPARATOR.length + widths[++i];
      const isLast = i === widths.length - 1;
      const shown = truncate(text, isLast && canSpill ? Math.max(room - used, width) : width);
      hasCutText ||= shown !== text;
      const spare = Math.max(width - displayWidth(shown), 0);
      const before = align === "right" ? spare : align === "center" ? spare >> 1 : 0;
      pieces.push(
        " ".repeat(before) + (isBold ? paint(shown, "bold", screen) : shown) + " ".repeat(isLast ? 0 : spare - before),
      );
      used += width + SEPARATOR.length;
    }
    return pieces.join(separator).trimEnd();
  };
  const rule = [...(rowLabels ? [labelWidth] : []), ...widths].map((width) => "─".repeat(width)).join("─┼─");
  const lines = [
    drawRow(header, ""),
    paint(rule, "dim", screen),
    ...rows.map((row, i) => drawRow(row, rowLabels?.[i] ?? "")),
  ];
  return { lines, columnCount: widths.length, hasCutText };
}

interface ColumnNeeds {
  readonly wanted: number;
  /** A number that is cut would read as another number. */
  readonly least: number;
}

function measureColumn(title: GridCell, rows: readonly GridCell[][], column: number, spills: boolean): ColumnNeeds {
  let [wanted, numbers] = [Math.max(displayWidth(title.text), 1), 0];
  for (const row of rows) {
    const { text, align } = row[column];
    const isTitle =
      spills &&
      align !== "right" &&
      row.length > 1 &&
      row.every((cell, i) => i === column || !cell.text) &&
      column < row.length - 1;
    if (!isTitle) wanted = Math.max(wanted, displayWidth(text));
    if (align === "right" && /\d/.test(text)) numbers = Math.max(numbers, displayWidth(text));
  }
  return { wanted, least: Math.max(numbers, Math.min(wanted, NARROWEST)) };
}

/** As many columns as fit when squeezed. What room is left goes to the narrowest of those that want more. */
function fitWidths(needs: readonly ColumnNeeds[], room: number): number[] {
  if (room === Infinity) return needs.map(({ wanted }) => wanted);
  const widths: number[] = [];
  let spare = room + SEPARATOR.length;
  for (const { least } of needs) {
    if (least + SEPARATOR.length > spare) break;
    spare -= least + SEPARATOR.length;
    widths.push(least);
  }
  if (widths.length === 0) return needs.slice(0, 1).map(() => Math.max(room, 1));
  for (; spare > 0; spare--) {
    const squeezed = widths.flatMap((width, i) => (width < needs[i].wanted ? [i] : []));
    if (squeezed.length === 0) break;
    widths[squeezed.reduce((narrowest, i) => (widths[i] < widths[narrowest] ? i : narrowest))]++;
  }
  return widths;
}

function drawTabs({ tabs }: SheetPreview, screen: Screen): string[] {
  const labels = tabs.map(({ name, isHidden, isShown }) => {
    const label = truncate(printable(name) + (isHidden ? " (hidden)" : ""), screen.width - 2);
    return isShown ? `[${label}]` : label;
  });
  const shown = labels[tabs.findIndex(({ isShown }) => isShown)];
  return wrapItems(labels, screen.width, "  ").map((line) =>
    line.map((label) => (label === shown ? paint(label, "inverse", screen) : label)).join("  "),
  );
}

function describeCuts(
  { columns, rows, hasMoreRows, lastRow }: SheetPreview,
  { columnCount, hasCutText }: DrawnGrid,
): string[] {
  const count = (number: number | undefined): string | undefined => number?.toLocaleString("en-US");
  const hidden = columns.slice(columnCount);
  return [
    hasMoreRows &&
      `Rows ${count(rows[0]?.number)} to ${count(rows.at(-1)?.number)}${lastRow ? ` of ${count(lastRow)}` : "; more follow"}.`,
    hidden.length === 1 && `Column ${hidden[0]} does not fit.`,
    hidden.length > 1 && `Columns ${hidden[0]} ${hidden.length === 2 ? "and" : "to"} ${hidden.at(-1)} do not fit.`,
    hasCutText && "Text that ends in … is cut.",
  ].filter((note) => note !== false);
}

/** A sheet with its column letters, row numbers and tabs. It says what it left out, and then gives the `remedy`. */
export function drawSheet(preview: SheetPreview, screen: Screen, remedy = ""): string {
  const { columns: header, rows } = preview;
  const tabs = drawTabs(preview, screen);
  if (header.length === 0) return `${[paint("(no values)", "dim", screen), ...tabs].join("\n")}\n`;
  const grid = {
    header,
    rows: rows.map(({ cells }) => cells),
    rowLabels: rows.map(({ number }) => String(number)),
    spills: true,
  };
  const drawn = drawGrid(grid, screen);
  const cuts = describeCuts(preview, drawn);
  const words = cuts.length > 0 ? [...cuts, remedy].join(" ").trim().split(" ") : [];
  const notes = wrapItems(words, screen.width).map((line) => paint(line.join(" "), "dim", screen));
  return `${[...drawn.lines, "", ...tabs, ...notes].join("\n")}\n`;
}

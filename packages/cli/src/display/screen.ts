export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

export interface Screen {
  /** In columns. Infinity for a file or a pipe. */
  readonly width: number;
  readonly color: boolean;
}

const STYLES = {
  bold: [1, 22],
  dim: [2, 22],
  inverse: [7, 27],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  magenta: [35, 39],
  cyan: [36, 39],
};
export type TextStyle = keyof typeof STYLES;

const USUAL_WIDTH = 80;

/** Asked without `process.stdout`, which would make a pipe non-blocking. */
export function isTerminal(descriptor = STDOUT): boolean {
  return (require("node:tty") as typeof import("node:tty")).isatty(descriptor);
}

/** What standard output can show. */
export function currentScreen(): Screen {
  const { COLUMNS, NO_COLOR, TERM } = process.env;
  const asked = Number(COLUMNS) > 0 ? Number(COLUMNS) : undefined;
  if (!isTerminal()) return { width: asked ?? Infinity, color: false };
  return { width: process.stdout.columns || asked || USUAL_WIDTH, color: !NO_COLOR && TERM !== "dumb" };
}

export function paint(text: string, style: TextStyle, { color }: Screen): string {
  const [on, off] = STYLES[style];
  return color && text ? `\x1b[${on}m${text}\x1b[${off}m` : text;
}

import { readFileSync } from "node:fs";

function startsWithShebang(file: string): boolean {
  try {
    return readFileSync(file, "latin1").startsWith("#!");
  } catch {
    return false;
  }
}

/** A script that is run as a program owns all its arguments, even those that bx has too. */
export function protectShebangArguments(words: string[]): string[] {
  const [first, ...others] = words;
  const isProgram = others.length > 0 && /[./\\]/.test(first) && startsWithShebang(first);
  return isProgram ? ["run", "--", ...words] : words;
}

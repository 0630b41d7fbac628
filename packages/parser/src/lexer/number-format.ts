// Spreadsheet number formats such as "$#,##0.00" are full of `#`, and BoxLang rejects most of them.
// A string that is invalid for that reason, and looks like such a format, is taken as written.

/** Colours and locales in brackets, quoted text, and the characters after `\`, `_` and `*`. */
const DECORATION = /\[[^\]#]*\]|""[^"#]*""|"[^"#]*"|[\\_*][^#]/g;
const ONLY_FORMAT_CHARACTERS = /^(?:[#0?.,%$€£¥₹¢°+\-/():; @']|E[+-]|(?<=\/\d*)\d)*$/i;
const UNMISTAKABLE_DIGITS = /#[,.]#|##0|#0\.0|0\.0*#/;
const WORD = /\p{L}+/gu;
const MAX_UNIT_WORDS = 2;
const MAX_FORMAT_LENGTH = 255;

/** All that can be a valid expression between two `#` of a format. */
const ARITHMETIC = /^[ (+-]*(?:\d*\.)?\d+[ )]*(?:[-+*/\\%][ (+-]*(?:\d*\.)?\d+[ )]*)*$/;
const NAME_OR_ARRAY = /^[ (+-]*(?:[a-z_$[](?<!E(?=[+-]0)))/i;
/** An unfinished expression that a nested string could continue, as in `"#( "a" & b )#"`. */
const AWAITS_OPERAND = /^(?:[ (+-]*|[ (+-]*[\d.]+.*[-+*/\\%(] *)$/;
const AFTER_A_STRING = /[ \t]*(?:[,;)\]}>\r\n]|\/[/>]|$)|\s+[\w-]+\s*=/y;

function looksLikeFormat(content: string): boolean {
  const bare = content.replace(DECORATION, "");
  if (ONLY_FORMAT_CHARACTERS.test(bare)) return true;
  const units = bare.match(WORD)?.length ?? 0;
  const hasName = /#[a-z_]{2}/i.test(bare);
  if (hasName || units > MAX_UNIT_WORDS * bare.split(";").length) return false;
  return UNMISTAKABLE_DIGITS.test(bare) && ONLY_FORMAT_CHARACTERS.test(bare.replace(WORD, ""));
}

function hasInvalidHash(content: string, seemsToEndHere: boolean): boolean {
  for (const [, inside, closer] of content.matchAll(/##|#([^#]*)(#?)/g)) {
    if (inside === undefined) continue;
    if (NAME_OR_ARRAY.test(inside)) return false;
    if (!closer) return seemsToEndHere || !AWAITS_OPERAND.test(inside);
    if (!ARITHMETIC.test(inside)) return true;
  }
  return false;
}

/** Whether the quoted text from `start` to `end`, quotes included, is a number format and not valid BoxLang. */
export function isLenientNumberFormat(text: string, start: number, end: number): boolean {
  if (end - start > MAX_FORMAT_LENGTH + 2) return false;
  const content = text.slice(start + 1, end - 1);
  AFTER_A_STRING.lastIndex = end;
  return hasInvalidHash(content, AFTER_A_STRING.test(text)) && looksLikeFormat(content);
}

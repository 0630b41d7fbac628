import { isAscii, isUtf8 } from "node:buffer";
import { WINDOWS_1252_EXTRAS } from "../../cells/code-page";
import { WorkbookError } from "../../cells/errors";

export interface Encoding {
  readonly name: string;
  readonly markLength: number;
  /** Nothing in the file says so; it is merely not Unicode. */
  readonly isGuess?: boolean;
  /** UTF-8 but for a few bytes. */
  readonly isFlawed?: boolean;
}

const BYTE_ORDER_MARKS = [
  ["efbbbf", "utf-8"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
] as const;

/** Mostly-ASCII text in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const zeros = [0, 0];
  const length = Math.min(head.length, 512);
  for (let index = 0; index < length; index++) if (head[index] === 0) zeros[index % 2]++;
  const [even, odd] = zeros;
  if (odd > length / 4 && even < odd / 8) return "utf-16le";
  return even > length / 4 && odd < even / 8 ? "utf-16be" : undefined;
}

function isAllUtf8(chunks: Iterable<Buffer>): boolean {
  let carried: Buffer = Buffer.alloc(0);
  for (const chunk of chunks) {
    if (carried.length === 0 && isAscii(chunk)) continue;
    const bytes = carried.length > 0 ? Buffer.concat([carried, chunk]) : chunk;
    // The last character may go on in the next chunk.
    let end = bytes.length - 1;
    while (end > 0 && end > bytes.length - 4 && (bytes[end] & 0xc0) === 0x80) end--;
    if (!isUtf8(bytes.subarray(0, end))) return false;
    carried = bytes.subarray(end);
  }
  return isUtf8(carried);
}

/** `chunks` is read only when the start of the file does not tell. */
export function detectEncoding(head: Buffer, chunks: Iterable<Buffer>, declared?: string): Encoding {
  const start = head.toString("hex", 0, 4);
  if (start === "fffe0000" || start === "0000feff") {
    throw new WorkbookError("It is UTF-32 text, which is not supported. Save it as UTF-8.");
  }
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return { name: marked[1], markLength: marked[0].length / 2 };
  const name = declared ?? unmarkedUtf16(head) ?? (isAllUtf8(chunks) ? "utf-8" : undefined);
  if (name) return { name, markLength: 0 };
  // Text in a code page hardly ever happens to be valid UTF-8.
  const beyondAscii = head.toString().match(/[^\0-\x7f]/gu) ?? [];
  const isFlawed = beyondAscii.filter((character) => character === "\ufffd").length * 2 < beyondAscii.length;
  return isFlawed ? { name: "utf-8", markLength: 0, isFlawed } : { name: "windows-1252", markLength: 0, isGuess: true };
}

export function isEncoding(name: string): boolean {
  try {
    return decoderFor(name) !== undefined;
  } catch {
    return false;
  }
}

function decoderFor(name: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(name);
  } catch {
    throw new WorkbookError(`[${name}] is not an encoding. Use a name such as utf-8, windows-1250 or shift_jis.`);
  }
}

export function* decodeChunks(chunks: Iterable<Buffer>, encoding: Encoding): Generator<string> {
  const decoder = decoderFor(encoding.name);
  // The decoder is slow. It starts with the first chunk, since it drops a byte order mark there and nowhere else.
  let isAsciiSoFar: boolean | undefined;
  for (const chunk of chunks) {
    const isFirst = isAsciiSoFar === undefined;
    isAsciiSoFar = (isAsciiSoFar ?? decoder.encoding === "utf-8") && isAscii(chunk);
    if (decoder.encoding === "windows-1252")
      yield chunk.toString("latin1").replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252_EXTRAS[byte.charCodeAt(0) - 0x80]);
    else yield isAsciiSoFar && !isFirst ? chunk.toString("latin1") : decoder.decode(chunk, { stream: true });
  }
  if (decoder.encoding !== "windows-1252") yield decoder.decode();
}

/** Undefined when the text has a character that the code page lacks. */
function encodeWindows1252(text: string): Buffer | undefined {
  const bytes = text.replace(/[^\0-\xff]/g, (character) => {
    const index = WINDOWS_1252_EXTRAS.indexOf(character);
    return index < 0 ? character : String.fromCharCode(0x80 + index);
  });
  return /[^\0-\xff]/.test(bytes) ? undefined : Buffer.from(bytes, "latin1");
}

/**
 * In the encoding that the file had, so that even a wrong guess gives its bytes back. Otherwise UTF-8, with the mark
 * that Excel needs beyond ASCII.
 */
export function encodeText(text: string, original: Encoding | undefined): Buffer {
  if (original?.name === "utf-16le") return Buffer.from(`\ufeff${text}`, "utf16le");
  if (original?.name === "utf-16be") return Buffer.from(`\ufeff${text}`, "utf16le").swap16();
  const legacy = original?.name === "windows-1252" ? encodeWindows1252(text) : undefined;
  const hasMark = original?.name === "utf-8" ? original.markLength > 0 : Buffer.byteLength(text) !== text.length;
  return legacy ?? Buffer.from(hasMark ? `\ufeff${text}` : text);
}

import { BoxError } from "./box-error";

interface Charset {
  encode(text: string): Buffer;
  decode(bytes: Buffer): string;
}

/** Windows-1252's 0x80–0x9F. Some Node versions' TextDecoder gets these wrong. */
const WINDOWS_1252 = "€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
const QUESTION_MARK = 63;

/** The same bytes, not a copy. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

function singleByte(characterOf: (byte: number) => string): Charset {
  const characters = Array.from({ length: 256 }, (_, byte) => characterOf(byte));
  const bytesByCharacter = new Map(characters.map((character, byte) => [character, byte]));
  bytesByCharacter.delete("\uFFFD");
  return {
    encode: (text) => Buffer.from(Array.from(text, (character) => bytesByCharacter.get(character) ?? QUESTION_MARK)),
    decode: (bytes) => bytes.toString("latin1").replace(/[\x80-\xFF]/g, (high) => characters[high.charCodeAt(0)]),
  };
}

function utf16(isBigEndian: boolean): Charset {
  const arrange = (bytes: Buffer): Buffer => (isBigEndian ? bytes.swap16() : bytes);
  return {
    encode: (text) => arrange(Buffer.from(text, "utf16le")),
    decode: (bytes) => arrange(Buffer.from(bytes.subarray(0, bytes.length & ~1))).toString("utf16le"),
  };
}

/** Writes big-endian with a BOM, and reads as the BOM says. */
function markedUtf16(): Charset {
  return {
    encode: (text) => utf16(true).encode(text && `\uFEFF${text}`),
    decode: (bytes) =>
      utf16(bytes[0] !== 0xff || bytes[1] !== 0xfe)
        .decode(bytes)
        .replace(/^\uFEFF/, ""),
  };
}

/** Node only decodes these, so the encoder is made by decoding every one- and two-byte sequence. */
function legacy(name: string): Charset {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(name);
  } catch {
    throw new BoxError(`The charset [${name}] is not supported. Try UTF-8, UTF-16, ISO-8859-1 or windows-1252.`);
  }
  let sequences: Map<string, number[]> | undefined;
  const learn = (): Map<string, number[]> => {
    const known = new Map<string, number[]>();
    const add = (...sequence: number[]): boolean => {
      const character = decoder.decode(Uint8Array.from(sequence));
      const isCharacter = character.length === 1 && character !== "\uFFFD";
      if (isCharacter && !known.has(character)) known.set(character, sequence);
      return isCharacter;
    };
    for (let lead = 0; lead < 256; lead++)
      if (!add(lead)) for (let trail = 0x40; trail < 256; trail++) add(lead, trail);
    return known;
  };
  return {
    encode: (text) =>
      Buffer.from([...text].flatMap((character) => (sequences ??= learn()).get(character) ?? QUESTION_MARK)),
    decode: (bytes) => decoder.decode(bytes),
  };
}

function createCharset(name: string): Charset {
  switch (name.toLowerCase().replace(/[-_ ]/g, "")) {
    case "utf8":
      return { encode: (text) => Buffer.from(text), decode: (bytes) => bytes.toString() };
    case "utf16":
      return markedUtf16();
    case "utf16be":
      return utf16(true);
    case "utf16le":
      return utf16(false);
    case "ascii":
    case "usascii":
      return singleByte((byte) => (byte < 0x80 ? String.fromCharCode(byte) : "\uFFFD"));
    case "iso88591":
    case "latin1":
      return singleByte((byte) => String.fromCharCode(byte));
    case "windows1252":
    case "cp1252":
      return singleByte((byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte));
    case "euccn":
      return legacy("gb2312");
    default:
      return legacy(name);
  }
}

const charsets = new Map<string, Charset>();

function charsetNamed(name: string): Charset {
  const charset = charsets.get(name) ?? createCharset(name);
  charsets.set(name, charset);
  return charset;
}

/** A character that the charset lacks becomes `?`, as in Java. */
export function encodeText(text: string, charset = "utf-8"): Buffer {
  return charsetNamed(charset).encode(text);
}

export function decodeText(bytes: Uint8Array, charset = "utf-8"): string {
  return charsetNamed(charset).decode(asBuffer(bytes));
}

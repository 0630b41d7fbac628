/** Windows-1252's 0x80–0x9F; the rest is Latin-1. Some Node versions' TextDecoder gets these wrong. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
const SNIFFED_BYTES = 1024;

/** Without a BOM, UTF-16 shows as a zero in the high byte of most characters, since code is mostly ASCII. */
function utf16Order(bytes: Buffer): "little" | "big" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "little";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "big";
  const units = Math.min(bytes.length, SNIFFED_BYTES) >> 1;
  let balance = 0;
  for (let unit = 0; unit < units; unit++) balance += Number(!bytes[2 * unit + 1]) - Number(!bytes[2 * unit]);
  if (Math.abs(balance) <= units / 4) return undefined;
  return balance > 0 ? "little" : "big";
}

function decode(bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (order) {
    const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
    return (order === "big" ? units.swap16() : units).toString("utf16le");
  }
  const text = bytes.toString("utf8");
  const isUtf8 = text.startsWith("\uFEFF") || !text.includes("\uFFFD") || Buffer.from(text).equals(bytes);
  if (isUtf8) return text;
  return bytes.toString("latin1").replace(/[\x80-\x9F]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]);
}

/** The text of a source file saved as UTF-8, UTF-16 or Windows-1252, without its BOM. */
export function decodeSource(bytes: Uint8Array): string {
  return decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)).replace(/^\uFEFF/, "");
}

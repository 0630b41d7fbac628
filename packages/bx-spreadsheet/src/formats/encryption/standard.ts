// Standard encryption, the scheme of Excel 2007 and LibreOffice ([MS-OFFCRYPTO] 2.3.4.5 to 2.3.4.9). Read only.
import { type EncryptedStreams, LENGTH_PREFIX } from "./container";
import { damaged, unsupported } from "./errors";
import { aes, digest, isAesKeyLength, stretchPassword, uint32 } from "./primitives";

const SPIN_COUNT = 50_000;
const USES_AES = 0x20;
const HEADER_START = 12;
const KEY_BITS_OFFSET = HEADER_START + 16;
const VERIFIER_LENGTH = 72;

/** The package, or `undefined` when the password is wrong. */
export function decryptStandard({ info, payload }: EncryptedStreams, password: string): Buffer | undefined {
  if (!(info.readUInt32LE(4) & USES_AES)) throw unsupported("a cipher other than AES");
  const verifier = info.subarray(HEADER_START + info.readUInt32LE(8));
  if (verifier.length < VERIFIER_LENGTH) throw damaged("its encryption settings are cut short");
  const keyBits = info.readUInt32LE(KEY_BITS_OFFSET);
  if (!isAesKeyLength(keyBits)) throw unsupported(`AES-${keyBits}`);

  const key = deriveKey(password, verifier.subarray(4, 20)).subarray(0, keyBits / 8);
  const actual = digest("sha1", aes("decrypt", key, null, verifier.subarray(20, 36)));
  const expected = aes("decrypt", key, null, verifier.subarray(40, VERIFIER_LENGTH)).subarray(0, actual.length);
  return actual.equals(expected) ? aes("decrypt", key, null, payload.subarray(LENGTH_PREFIX)) : undefined;
}

function deriveKey(password: string, salt: Buffer): Buffer {
  const hash = digest("sha1", stretchPassword("sha1", salt, password, SPIN_COUNT), uint32(0));
  const half = (mask: number): Buffer =>
    digest(
      "sha1",
      Buffer.alloc(64).map((_, index) => mask ^ (hash[index] ?? 0)),
    );
  return Buffer.concat([half(0x36), half(0x5c)]);
}

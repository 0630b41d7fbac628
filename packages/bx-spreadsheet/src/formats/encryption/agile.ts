// Agile encryption, the scheme of Excel 2010 and later ([MS-OFFCRYPTO] 2.3.4.11 to 2.3.4.15).
// A random key encrypts the package in segments. The password only locks that key.
import { nodeCrypto } from "@bx/runtime";
import { type CipherParameters, type Integrity, readDescriptor, writeDescriptor } from "./agile-descriptor";
import { type EncryptedStreams, LENGTH_PREFIX } from "./container";
import { damaged } from "./errors";
import { AES_BLOCK, aes, digest, stretchPassword, uint32 } from "./primitives";

type Direction = Parameters<typeof aes>[0];

const SEGMENT = 4096;
const SPIN_COUNT = 100_000;

/** The constants that make each derived key or initialisation vector differ from the others. */
const BLOCK_KEYS = {
  verifierInput: "fea7d2763b4b9e79",
  verifierHash: "d7aa0f6d3061344e",
  key: "146e0be7abacd0d6",
  hmacKey: "5fb2ad010cb9e1f6",
  hmacValue: "a0677f02b22c8433",
};
type Purpose = keyof typeof BLOCK_KEYS;

/** The package, or `undefined` when the password is wrong. */
export function decryptAgile({ info, payload }: EncryptedStreams, password: string): Buffer | undefined {
  const { data, lock, integrity } = readDescriptor(info);
  const unlock = passwordCipher("decrypt", lock, password, lock.spinCount);
  const verifier = unlock("verifierInput", lock.encryptedVerifierHashInput).subarray(0, lock.salt.length);
  if (!startsWith(unlock("verifierHash", lock.encryptedVerifierHashValue), digest(lock.hash, verifier))) {
    return undefined;
  }
  const key = fitted(unlock("key", lock.encryptedKeyValue), data.keyBits / 8);
  if (integrity && !isIntact(payload, data, key, integrity)) throw damaged("its content fails the integrity check");
  return Buffer.concat(segments("decrypt", data, key, payload.subarray(LENGTH_PREFIX)));
}

export function encryptAgile(zip: Uint8Array, password: string): EncryptedStreams {
  const { randomBytes } = nodeCrypto();
  const newCipher = (): CipherParameters => ({ hash: "sha512", keyBits: 256, salt: randomBytes(AES_BLOCK) });
  const data = newCipher();
  const key = randomBytes(data.keyBits / 8);
  const length = Buffer.alloc(LENGTH_PREFIX);
  length.writeBigUInt64LE(BigInt(zip.length));
  const payload = Buffer.concat([length, ...segments("encrypt", data, key, zip)]);

  const hmacKey = randomBytes(digest(data.hash).length);
  const integrity = {
    encryptedHmacKey: aes("encrypt", key, vector(data, blockKey("hmacKey")), hmacKey),
    encryptedHmacValue: aes("encrypt", key, vector(data, blockKey("hmacValue")), hmac(data, hmacKey, payload)),
  };

  const cipher = newCipher();
  const seal = passwordCipher("encrypt", cipher, password, SPIN_COUNT);
  const verifier = randomBytes(cipher.salt.length);
  const lock = {
    ...cipher,
    spinCount: SPIN_COUNT,
    encryptedVerifierHashInput: seal("verifierInput", verifier),
    encryptedVerifierHashValue: seal("verifierHash", digest(cipher.hash, verifier)),
    encryptedKeyValue: seal("key", key),
  };
  return { info: writeDescriptor({ data, lock, integrity }), payload };
}

function passwordCipher(
  direction: Direction,
  { hash, keyBits, salt }: CipherParameters,
  password: string,
  spinCount: number,
): (purpose: Purpose, value: Buffer) => Buffer {
  const stretched = stretchPassword(hash, salt, password, spinCount);
  return (purpose, value) => {
    const key = fitted(digest(hash, stretched, blockKey(purpose)), keyBits / 8);
    return aes(direction, key, fitted(salt, AES_BLOCK), value);
  };
}

function segments(direction: Direction, data: CipherParameters, key: Buffer, bytes: Uint8Array): Buffer[] {
  return Array.from({ length: Math.ceil(bytes.length / SEGMENT) }, (_, index) =>
    aes(direction, key, vector(data, uint32(index)), bytes.subarray(index * SEGMENT, (index + 1) * SEGMENT)),
  );
}

function isIntact(payload: Buffer, data: CipherParameters, key: Buffer, integrity: Integrity): boolean {
  const paddedKey = aes("decrypt", key, vector(data, blockKey("hmacKey")), integrity.encryptedHmacKey);
  const expected = aes("decrypt", key, vector(data, blockKey("hmacValue")), integrity.encryptedHmacValue);
  return startsWith(expected, hmac(data, paddedKey.subarray(0, digest(data.hash).length), payload));
}

function hmac({ hash }: CipherParameters, key: Buffer, payload: Buffer): Buffer {
  return nodeCrypto().createHmac(hash, key).update(payload).digest();
}

function vector({ hash, salt }: CipherParameters, block: Buffer): Buffer {
  return fitted(digest(hash, salt, block), AES_BLOCK);
}

function blockKey(purpose: Purpose): Buffer {
  return Buffer.from(BLOCK_KEYS[purpose], "hex");
}

/** Cuts to the length, or pads with the byte that the specification names. */
function fitted(bytes: Buffer, length: number): Buffer {
  const result = Buffer.alloc(length, 0x36);
  bytes.copy(result);
  return result;
}

function startsWith(padded: Buffer, value: Buffer): boolean {
  return padded.subarray(0, value.length).equals(value);
}

import { nodeCrypto } from "@bx/runtime";

export const AES_BLOCK = 16;

export function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

export function digest(algorithm: string, ...pieces: Uint8Array[]): Buffer {
  const hash = nodeCrypto().createHash(algorithm);
  for (const piece of pieces) hash.update(piece);
  return hash.digest();
}

/** The slow, salted hash from which both encryption schemes derive their keys. */
export function stretchPassword(algorithm: string, salt: Buffer, password: string, rounds: number): Buffer {
  const { createHash } = nodeCrypto();
  const first = digest(algorithm, salt, Buffer.from(password, "utf16le"));
  const counterAndHash = Buffer.concat([uint32(0), first]);
  for (let round = 0; round < rounds; round++) {
    counterAndHash.writeUInt32LE(round);
    createHash(algorithm).update(counterAndHash).digest().copy(counterAndHash, 4);
  }
  return counterAndHash.subarray(4);
}

/** AES without padding: CBC when there is an `iv`, else ECB. Encrypting fills the last block with zeros. */
export function aes(direction: "encrypt" | "decrypt", key: Buffer, iv: Buffer | null, data: Uint8Array): Buffer {
  const name = `aes-${key.length * 8}-${iv ? "cbc" : "ecb"}`;
  const spare = data.length % AES_BLOCK;
  if (direction === "decrypt") {
    return nodeCrypto()
      .createDecipheriv(name, key, iv)
      .setAutoPadding(false)
      .update(data.subarray(0, data.length - spare));
  }
  const blocks = spare ? Buffer.concat([data, Buffer.alloc(AES_BLOCK - spare)]) : data;
  return nodeCrypto().createCipheriv(name, key, iv).setAutoPadding(false).update(blocks);
}

export function isAesKeyLength(bits: number): boolean {
  return bits === 128 || bits === 192 || bits === 256;
}

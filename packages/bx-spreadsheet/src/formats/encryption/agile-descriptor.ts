// The XML in the EncryptionInfo stream of Agile encryption ([MS-OFFCRYPTO] 2.3.4.10).
import { damaged, unsupported } from "./errors";
import { AES_BLOCK, digest, isAesKeyLength } from "./primitives";

export interface CipherParameters {
  hash: string;
  keyBits: number;
  salt: Buffer;
}

export interface PasswordLock extends CipherParameters {
  spinCount: number;
  encryptedVerifierHashInput: Buffer;
  encryptedVerifierHashValue: Buffer;
  encryptedKeyValue: Buffer;
}

export interface Integrity {
  encryptedHmacKey: Buffer;
  encryptedHmacValue: Buffer;
}

export interface AgileDescriptor {
  data: CipherParameters;
  lock: PasswordLock;
  integrity?: Integrity;
}

type Attributes = Record<string, string | undefined>;

/** Version 4.4, then the flag that means Agile. */
const HEADER = "0400040040000000";
const NAMESPACE = "http://schemas.microsoft.com/office/2006/encryption";
const PASSWORD_NAMESPACE = "http://schemas.microsoft.com/office/2006/keyEncryptor/password";
const HASHES = ["md5", "sha1", "sha256", "sha384", "sha512"];
const MAX_SPIN_COUNT = 10_000_000;

export function readDescriptor(info: Buffer): AgileDescriptor {
  const elements = elementsOf(info.toString("utf8", HEADER.length / 2));
  const keyData = elements.get(`${NAMESPACE} keyData`);
  const key = elements.get(`${PASSWORD_NAMESPACE} encryptedKey`);
  const integrity = elements.get(`${NAMESPACE} dataIntegrity`);
  if (!keyData) throw damaged("its encryption settings are missing");
  if (!key) throw unsupported("a certificate");
  const spinCount = Number(key.spinCount);
  if (!(spinCount >= 0 && spinCount <= MAX_SPIN_COUNT)) throw damaged(`it asks for ${key.spinCount} rounds of hashing`);
  return {
    data: readCipher(keyData),
    lock: {
      ...readCipher(key),
      spinCount,
      encryptedVerifierHashInput: binary(key, "encryptedVerifierHashInput"),
      encryptedVerifierHashValue: binary(key, "encryptedVerifierHashValue"),
      encryptedKeyValue: binary(key, "encryptedKeyValue"),
    },
    integrity: integrity && {
      encryptedHmacKey: binary(integrity, "encryptedHmacKey"),
      encryptedHmacValue: binary(integrity, "encryptedHmacValue"),
    },
  };
}

export function writeDescriptor({ data, lock, integrity }: Required<AgileDescriptor>): Buffer {
  const { hash, keyBits, salt, spinCount, ...secrets } = lock;
  const xml =
    `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n` +
    `<encryption xmlns="${NAMESPACE}" xmlns:p="${PASSWORD_NAMESPACE}">` +
    `<keyData ${writeCipher(data)}/><dataIntegrity ${attributes({ ...integrity })}/>` +
    `<keyEncryptors><keyEncryptor uri="${PASSWORD_NAMESPACE}">` +
    `<p:encryptedKey spinCount="${spinCount}" ${writeCipher({ hash, keyBits, salt })} ${attributes(secrets)}/>` +
    `</keyEncryptor></keyEncryptors></encryption>`;
  return Buffer.concat([Buffer.from(HEADER, "hex"), Buffer.from(xml)]);
}

/** The attributes of each element, by its namespace and name. */
function elementsOf(xml: string): Map<string, Attributes> {
  const { SaxesParser } = require("saxes") as typeof import("saxes");
  const elements = new Map<string, Attributes>();
  const parser = new SaxesParser({ xmlns: true });
  parser.on("opentag", (tag) => {
    const pairs = Object.values(tag.attributes).map(({ name, value }) => [name, value]);
    elements.set(`${tag.uri} ${tag.local}`, Object.fromEntries(pairs) as Attributes);
  });
  try {
    parser.write(xml.slice(0, xml.lastIndexOf(">") + 1)).close();
  } catch {
    throw damaged("its encryption settings are unreadable");
  }
  return elements;
}

function readCipher(element: Attributes): CipherParameters {
  const { cipherAlgorithm, cipherChaining, hashAlgorithm = "" } = element;
  const keyBits = Number(element.keyBits);
  const hash = hashAlgorithm.replace("-", "").toLowerCase();
  if (cipherAlgorithm !== "AES" || !isAesKeyLength(keyBits)) throw unsupported(`${cipherAlgorithm}-${keyBits}`);
  if (cipherChaining !== "ChainingModeCBC") throw unsupported(String(cipherChaining));
  if (!HASHES.includes(hash)) throw unsupported(`the hash ${hashAlgorithm}`);
  return { hash, keyBits, salt: binary(element, "saltValue") };
}

function writeCipher({ hash, keyBits, salt }: CipherParameters): string {
  return attributes({
    saltSize: salt.length,
    blockSize: AES_BLOCK,
    keyBits,
    hashSize: digest(hash).length,
    cipherAlgorithm: "AES",
    cipherChaining: "ChainingModeCBC",
    hashAlgorithm: hash.toUpperCase(),
    saltValue: salt,
  });
}

function binary(element: Attributes, name: string): Buffer {
  const value = element[name];
  if (!value) throw damaged(`its encryption settings lack ${name}`);
  return Buffer.from(value, "base64");
}

function attributes(values: Record<string, string | number | Buffer>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${Buffer.isBuffer(value) ? value.toString("base64") : value}"`)
    .join(" ");
}

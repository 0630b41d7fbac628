import { decodeBytes, encodeBytes } from "../../../library/binary/encodings";
import { checkSize } from "../../../library/collection/positions";
import { STRING } from "../../../library/collection/text-bif";
import { runCipher } from "../../../library/encryption/ciphers";
import { rsaBlockSize } from "../../../library/encryption/rsa";
import { defineBif } from "../../../modules/bif";
import type { Context } from "../../../modules/context";
import { defineDifference, type Difference } from "../../../modules/difference";
import { BoxError, unsupported } from "../../../values/box-error";
import { toText } from "../../../values/cast";
import { decodeText, encodeText } from "../../../values/charset";
import { nodeCrypto } from "../../../values/lazy-node";
import { Struct } from "../../../values/struct";
import type { Value } from "../../../values/value";
import { isLeftToAudit } from "../checks/warnings";
import { bytesType, decodeAsLucee, encodeAsLucee, encodingType, type LuceeEncoding } from "./binary";
import { cfmxCipher } from "./cfmx-cipher";
import { may, need } from "./signature";

const RSA_PADDING_BYTES = 11;

interface CipherArguments {
  readonly key: string;
  readonly algorithm: string;
  readonly IVorSalt: Value | undefined;
  readonly iterations: number;
  readonly precise: boolean;
}

function isCfmx(algorithm: string): boolean {
  return /^(?:cfmx_compat)?$/i.test(algorithm.trim());
}

/** A key of under eight characters is not Base64 but its own bytes, padded with zeros. */
function base64Key(key: string, algorithm: string): string {
  const size = { aes: 16, blowfish: 16, des: 8, desede: 24 }[algorithm.toLowerCase().split("/")[0]];
  return size && key.length < 8 ? Buffer.concat([Buffer.from(key)], size).toString("base64") : key;
}

/** With `precise`, Lucee refuses Base64 that lacks its padding. Without, it also guesses at stray characters. */
function checkBase64(text: string, what: string, precise: boolean): void {
  const isStray = /[^A-Za-z\d+/=]/.test(text);
  if (isStray && !precise)
    throw unsupported(`With precise = false, ${what} that is not Base64`, "remove its stray characters");
  if (precise && (isStray || text.length % 4 !== 0)) {
    throw new BoxError(`This is not ${what} in exact Base64. Add any missing = signs, or pass precise = false.`);
  }
}

function transform(
  data: Uint8Array,
  { key, algorithm, IVorSalt, iterations, precise }: CipherArguments,
  decrypts: boolean,
): Uint8Array {
  if (isCfmx(algorithm)) return cfmxCipher(data, key);
  const ivOrSalt = IVorSalt instanceof Uint8Array ? IVorSalt : IVorSalt ? Buffer.from(toText(IVorSalt)) : undefined;
  const job = { algorithm, key: base64Key(key, algorithm), ivOrSalt, iterations, decrypts };
  if (!/^(?:pbe|rsa)/i.test(algorithm)) checkBase64(job.key, "a key", precise);
  if (!/^rsa$/i.test(algorithm)) return runCipher(data, job);
  // A long text is cut into as many blocks as it needs.
  const size = rsaBlockSize(key) - (decrypts ? 0 : RSA_PADDING_BYTES);
  const starts = Array.from({ length: Math.ceil(data.length / size) }, (_, block) => block * size);
  return Buffer.concat(starts.map((start) => runCipher(data.subarray(start, start + size), job)));
}

/** BoxLang has no CFMX_COMPAT and no uuencoding, and writes hex in small letters. */
function isOtherOnBoxLang(
  { key, algorithm, encoding }: CipherArguments & { encoding: LuceeEncoding },
  result: Value,
  decrypts: boolean,
): boolean {
  return (
    isCfmx(algorithm) ||
    base64Key(key, algorithm) !== key ||
    encoding === "UU" ||
    (!decrypts && encoding === "hex" && /[A-F]/.test(toText(result)))
  );
}

function digestOf(bytes: Uint8Array, algorithm: string, rounds: number, context: Context): Value {
  return context.runtime.callBif("hash", [bytes, isCfmx(algorithm) ? "MD5" : algorithm, null, rounds], context);
}

function inputBytes(input: Value, encoding: string): Uint8Array {
  return input instanceof Uint8Array ? input : encodeText(toText(input), encoding || "utf-8");
}

export function encryptionDifferences(): Difference[] {
  const KEY = [need("key", "string"), may("algorithm", "string", "cfmx_compat")] as const;
  const OPTIONS = [
    may("IVorSalt|IV|salt|prefix", "any"),
    may("iterations", "truncated", 1000),
    may("precise", "boolean", true),
  ] as const;
  const ENCODING = may("encoding", encodingType(), "UU");
  const DIGEST = [
    need("input|string", "any"),
    may("algorithm", "string", "MD5"),
    may("encoding", "string", ""),
    may("numIterations", "truncated", 1),
  ] as const;
  const ciphers = {
    feature: "encryption",
    says: "Uses CFMX_COMPAT and uuencoding by default, takes a short word for a key, and writes hex in capitals, where BoxLang uses AES with a Base64 key.",
    fix: 'While still on the old engine, encrypt stored data again: encrypt( text, generateSecretKey( "AES" ), "AES", "base64" ).',
    effects: "outside",
  } as const;
  const onBytes = (of: string, decrypts: boolean): Difference =>
    defineDifference({
      ...ciphers,
      says: "Takes and gives a binary, and has no argument for an encoding, where BoxLang's is the function for text.",
      fix: 'Use encrypt() and decrypt() with "AES" and "base64", and toBinary().',
      of,
      params: [need("bytes|binaryData|input", bytesType()), ...KEY, ...OPTIONS],
      run: (args) => transform(args.bytes, args, decrypts),
    });
  return [
    defineDifference({
      ...ciphers,
      of: "encrypt",
      params: [STRING, ...KEY, ENCODING, ...OPTIONS],
      differs: (args, result) => isOtherOnBoxLang(args, result, false),
      run: (args) => encodeAsLucee(transform(encodeText(args.string), args, false), args.encoding),
    }),
    defineDifference({
      ...ciphers,
      of: "decrypt",
      params: [need("string|encrypted_string|encryptedString", "string"), ...KEY, ENCODING, ...OPTIONS],
      differs: (args, result) => isOtherOnBoxLang(args, result, true),
      run(args) {
        if (args.encoding === "base64") checkBase64(args.string.replace(/\s/g, ""), "a text", args.precise);
        return decodeText(transform(decodeAsLucee(args.string, args.encoding), args, true));
      },
    }),
    onBytes("encryptBinary", false),
    onBytes("decryptBinary", true),
    defineDifference({
      feature: "hashing",
      says: "Takes CFMX_COMPAT for MD5, and refuses an array or struct, where BoxLang refuses the name and hashes their JSON.",
      fix: 'Name the algorithm "MD5".',
      check: isLeftToAudit,
      of: "hash",
      params: DIGEST,
      run({ input, algorithm, encoding, numIterations }, context, boxlang) {
        if (!/^quick$/i.test(algorithm))
          return digestOf(inputBytes(input, encoding), algorithm, numIterations, context);
        if (numIterations > 1) throw new BoxError("The quick hash takes no iterations.");
        return toText(boxlang([input, algorithm])).toLowerCase();
      },
    }),
    defineDifference({
      feature: "hashing",
      says: "Uses the algorithm given, MD5 by default, on the text repeated, where BoxLang always uses SHA-1.",
      fix: "Write hash( repeatString( text, iterations ), algorithm ).",
      of: "hash40",
      params: DIGEST,
      run({ input, algorithm, encoding, numIterations }, context) {
        const bytes = inputBytes(input, /^md5$/i.test(algorithm) ? "" : encoding);
        return digestOf(
          Buffer.alloc(checkSize(bytes.length * Math.max(0, numIterations)), bytes.length > 0 ? bytes : 0),
          algorithm,
          1,
          context,
        );
      },
    }),
    defineDifference({
      feature: "hashing",
      says: "Uses 4096 iterations and 128 bits by default, where BoxLang uses 1000 and 256.",
      fix: "Give both: generatePBKDFKey( algorithm, passphrase, salt, 4096, 128 ).",
      check: (node) => node.kind === "Call" && node.args.length < 5,
      of: "generatePBKDFKey",
      params: [
        need("algorithm", "string"),
        need("passphrase", "string"),
        need("salt", "string"),
        may("iterations", "truncated", 4096),
        may("keySize", "truncated", 128),
      ],
      run: (args, _, boxlang) => boxlang(Object.values(args)),
    }),
    defineDifference({
      feature: "lucee-function",
      says: "Has functions for keys and old ciphers that BoxLang lacks.",
      fix: 'Use generateSecretKey(), encrypt() with "AES", and Java\'s KeyPairGenerator.',
      adds: [
        defineBif({
          name: "cfusion_encrypt",
          doc: "As `encrypt` with CFMX_COMPAT and hex.",
          params: [STRING, KEY[0]],
          run: ({ string, key }) => encodeAsLucee(cfmxCipher(encodeText(string), key), "hex"),
        }),
        defineBif({
          name: "cfusion_decrypt",
          doc: "As `decrypt` with CFMX_COMPAT and hex.",
          params: [STRING, KEY[0]],
          external: true,
          run: ({ string, key }) => decodeText(cfmxCipher(decodeBytes(string, "hex"), key)),
        }),
        defineBif({
          name: "generate3DesKey",
          doc: "A random key for triple DES, or the given text as a key.",
          params: [may("input", "string")],
          run: ({ input }, context) =>
            input === undefined
              ? context.runtime.callBif("generateSecretKey", ["DESede"], context)
              : encodeBytes(encodeText(input), "base64"),
        }),
        defineBif({
          name: "generateRSAKeys",
          doc: "A new pair of RSA keys in Base64, as `private` and `public`.",
          params: [may("key_size", "truncated", 1024)],
          run({ key_size }) {
            if (key_size < 512 || key_size > 16_384)
              throw new BoxError(`An RSA key has 512 to 16384 bits, not ${key_size}.`);
            const { privateKey, publicKey } = nodeCrypto().generateKeyPairSync("rsa", { modulusLength: key_size });
            return Struct.of({
              private: privateKey.export({ type: "pkcs8", format: "der" }).toString("base64"),
              public: publicKey.export({ type: "spki", format: "der" }).toString("base64"),
            });
          },
        }),
      ],
    }),
  ];
}

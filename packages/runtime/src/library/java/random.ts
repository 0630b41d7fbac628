// Random follows the algorithms that Java's documentation specifies, so a seed gives Java's sequence.
import type { NativeClass } from "../../modules/module";
import { optional, required, rest } from "../../modules/params";
import { toInteger, toNumeric } from "../../values/cast";
import { shortestFloat } from "../../values/float";
import { nodeCrypto } from "../../values/lazy-node";
import { asDouble, compareNumbers, fromBigInt, type Numeric, toBigInt } from "../../values/number";
import { checkSize } from "../collection/positions";
import { constructible, javaClass, javaError, javaMethods, JavaObject, VALUE } from "../java-core/define";
import { fractionFrom, seededBits } from "../math/random";
import { Stream } from "../stream/stream";

const BOUNDS = [optional("first", "numeric"), optional("second", "numeric")] as const;

export class Random extends JavaObject {
  spareGaussian: number | undefined = undefined;

  /** `bits` gives so many random bits, as a signed number when they are 32. */
  constructor(
    className: string,
    public bits: (count: number) => number,
  ) {
    super(className, randomMethods);
  }

  int(bound: number): number {
    if ((bound & -bound) === bound) return Math.floor(this.bits(31) / (2 ** 31 / bound));
    for (;;) {
      const drawn = this.bits(31);
      if (drawn - (drawn % bound) + bound - 1 < 2 ** 31) return drawn % bound;
    }
  }

  long(): bigint {
    return BigInt.asIntN(64, (BigInt(this.bits(32)) << 32n) + BigInt(this.bits(32)));
  }

  /** Draws again rather than favour the low numbers. */
  between(origin: bigint, bound: bigint, width: 32 | 64): bigint {
    const draw = (): bigint => (width === 32 ? BigInt(this.bits(32)) : this.long());
    const [size, half] = [bound - origin, 1n << BigInt(width - 1)];
    if ((size & (size - 1n)) === 0n) return origin + (draw() & (size - 1n));
    for (;;) {
      const drawn = draw();
      const positive = BigInt.asUintN(width, drawn) >> 1n;
      if (size >= half ? drawn >= origin && drawn < bound : positive - (positive % size) + size - 1n < half) {
        return size >= half ? drawn : origin + (positive % size);
      }
    }
  }

  gaussian(): number {
    const spare = this.spareGaussian;
    this.spareGaussian = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const [x, y] = [2 * fractionFrom(this.bits) - 1, 2 * fractionFrom(this.bits) - 1];
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareGaussian = y * scale;
      return x * scale;
    }
  }
}

function secureBits(count: number): number {
  return (nodeCrypto().randomBytes(4).readUInt32BE() >>> (32 - count)) | 0;
}

/** One number is the upper bound, and two are both. */
function boundsOf(first: Numeric, second: Numeric | undefined): [Numeric, Numeric] {
  const [origin, bound] = second === undefined ? [0, first] : [first, second];
  if (compareNumbers(origin, bound) < 0) return [origin, bound];
  throw javaError(
    "java.lang.IllegalArgumentException",
    second === undefined ? "bound must be positive" : "bound must be greater than origin",
  );
}

type Draw = (random: Random, first?: Numeric, second?: Numeric) => Numeric;

const whole = (random: Random, [origin, bound]: [Numeric, Numeric], width: 32 | 64): Numeric =>
  fromBigInt(random.between(toBigInt(origin), toBigInt(bound), width));

const drawInt: Draw = (random, first, second) => {
  if (first === undefined) return random.bits(32);
  const bounds = boundsOf(first, second);
  return second === undefined ? random.int(toInteger(first)) : whole(random, bounds, 32);
};

const drawLong: Draw = (random, first, second) =>
  first === undefined ? fromBigInt(random.long()) : whole(random, boundsOf(first, second), 64);

const drawDouble: Draw = (random, first = 1, second) => {
  const [origin, bound] = boundsOf(first, second).map(asDouble);
  return fractionFrom(random.bits) * (bound - origin) + origin;
};

const randomMethods = javaMethods<Random>((method) => [
  ...Object.entries({ Int: drawInt, Long: drawLong, Double: drawDouble }).flatMap(([type, draw]) => [
    method(`next${type}`, BOUNDS, (self, { first, second }) => draw(self, first, second)),
    method(`${type.toLowerCase()}s`, [rest("values")], (self, { values }) => {
      const numbers = values.map((value) => toNumeric(value));
      const count = numbers.length % 2 === 1 ? asDouble(numbers.shift() ?? 0) : Infinity;
      return new Stream(
        (function* () {
          for (let drawn = 0; drawn < count; drawn++) yield draw(self, numbers[0], numbers[1]);
        })(),
      );
    }),
  ]),
  method("nextBoolean", [], (self) => self.bits(1) !== 0),
  method("nextFloat", [], (self) => shortestFloat(self.bits(24) / 2 ** 24)),
  method("nextGaussian", [], (self) => self.gaussian()),
  method("nextBytes", [required("bytes", "binary")], (self, { bytes }) => {
    for (let index = 0, word = 0; index < bytes.length; index++, word >>= 8)
      bytes[index] = word = index % 4 === 0 ? self.bits(32) : word;
  }),
  method("generateSeed", [required("count", "integer")], (_, { count }) => nodeCrypto().randomBytes(checkSize(count))),
  method("setSeed", [VALUE], (self, { value }) => {
    // A seed only adds to a secure generator's randomness.
    if (self.bits === secureBits) return;
    self.bits = seededBits(toBigInt(toNumeric(value)));
    self.spareGaussian = undefined;
  }),
]);

const anySeed = (): number => Math.floor(Math.random() * 2 ** 48);

export const randomClasses = (): NativeClass[] => [
  constructible(
    "java.util.Random",
    [optional("seed", "numeric")],
    ({ seed = anySeed() }, name) => new Random(name, seededBits(toBigInt(seed))),
  ),
  javaClass("java.util.concurrent.ThreadLocalRandom", {
    statics: (method) => [
      method("current", [], () => new Random("java.util.concurrent.ThreadLocalRandom", seededBits(BigInt(anySeed())))),
    ],
  }),
  javaClass("java.security.SecureRandom", {
    statics: (method) =>
      ["init", "getInstance getInstanceStrong"].map((names) =>
        method(names, [], () => new Random("java.security.SecureRandom", secureBits)),
      ),
  }),
];

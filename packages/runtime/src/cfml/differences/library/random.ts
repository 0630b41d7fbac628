import { fractionFrom } from "../../../library/math/random";
import type { Context } from "../../../modules/context";
import { defineDifference, type Difference } from "../../../modules/difference";
import { nodeCrypto } from "../../../values/lazy-node";
import type { Value } from "../../../values/value";
import { isLeftToAudit } from "../checks/warnings";
import { toLong } from "./doubles";
import { may, need } from "./signature";

/** Java's SHA1PRNG, which a seed makes repeatable. */
class Sha1Generator {
  private readonly state: Buffer;
  private unread = Buffer.alloc(0);

  constructor(seed: bigint) {
    const bytes = Buffer.alloc(8);
    bytes.writeBigInt64LE(seed);
    this.state = sha1(bytes);
  }

  fraction(): number {
    return fractionFrom((count) => this.take(4).readUInt32BE() >>> (32 - count));
  }

  private take(count: number): Buffer {
    if (this.unread.length === 0) {
      const output = (this.unread = sha1(this.state));
      // The next state is the state plus the output plus one, in signed bytes.
      output.reduce((carry, _, index) => {
        const sum = this.state.readInt8(index) + output.readInt8(index) + carry;
        this.state[index] = sum;
        return sum >> 8;
      }, 1);
    }
    const taken = this.unread.subarray(0, count);
    this.unread = this.unread.subarray(count);
    return taken;
  }
}

function sha1(bytes: Uint8Array): Buffer<ArrayBuffer> {
  return Buffer.from(nodeCrypto().createHash("sha1").update(bytes).digest());
}

function seeded(): { generator?: Sha1Generator } {
  return {};
}

function isSha1(algorithm: string | undefined): boolean {
  return algorithm?.toUpperCase() === "SHA1PRNG";
}

function generatorFor(algorithm: string | undefined, { runtime }: Context): Sha1Generator | undefined {
  return isSha1(algorithm) ? runtime.state(seeded).generator : undefined;
}

export function randomDifferences(): Difference[] {
  const ALGORITHM = may("algorithm", "string");
  const repeatable = {
    feature: "random-seeds",
    says: 'After randomize( seed, "SHA1PRNG" ) that algorithm repeats its numbers, where BoxLang cannot seed it.',
    fix: "Leave the algorithm out, here and in randomize().",
    check: isLeftToAudit,
    differs: ({ algorithm }: { algorithm?: string }, _: Value, context: Context) =>
      generatorFor(algorithm, context) !== undefined,
  };
  return [
    defineDifference({
      feature: "random-seeds",
      says: "Gives the first number of the new sequence, where BoxLang gives nothing and leaves that number for rand().",
      fix: "Call randomize( seed ) with no algorithm, and then rand() once.",
      effects: "outside",
      of: "randomize",
      params: [need("number", "numeric"), ALGORITHM],
      run({ number, algorithm }, context, boxlang) {
        if (isSha1(algorithm))
          return (context.runtime.state(seeded).generator = new Sha1Generator(toLong(number))).fraction();
        if ((algorithm ?? "cfmx_compat").toLowerCase() === "cfmx_compat") boxlang([number]);
        return context.runtime.callBif("rand", [algorithm ?? null], context);
      },
    }),
    defineDifference({
      ...repeatable,
      of: "rand",
      params: [ALGORITHM],
      run: ({ algorithm }, context, boxlang) => generatorFor(algorithm, context)?.fraction() ?? boxlang(),
    }),
    defineDifference({
      ...repeatable,
      of: "randRange",
      params: [need("number1", "truncated"), need("number2", "truncated"), ALGORITHM],
      run({ number1, number2, algorithm }, context, boxlang) {
        const fraction = generatorFor(algorithm, context)?.fraction();
        if (fraction === undefined) return boxlang();
        return Math.min(number1, number2) + Math.floor(fraction * (Math.abs(number2 - number1) + 1));
      },
    }),
  ];
}

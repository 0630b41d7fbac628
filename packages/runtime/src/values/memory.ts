// V8 ends the process when its heap is full, so work that can grow without bound stops a little short of that.
import type * as V8 from "node:v8";

const VALUES_PER_CHECK = 50_000;
const MEGABYTE = 2 ** 20;
/** The most that any Node release sets aside for short-lived objects. */
const LARGEST_YOUNG_HEAP = 192 * MEGABYTE;
const SMALLEST_DEFAULT_HEAP = 128 * MEGABYTE;

const v8 = (): typeof V8 => require("node:v8") as typeof V8;
let collectGarbage: (() => void) | undefined;

/** The room for lasting objects. V8 reports it only together with the young heap, whose size differs between releases. */
function capacity(): number {
  const limit = v8().getHeapStatistics().heap_size_limit;
  return givenCapacity() ?? limit - Math.min(LARGEST_YOUNG_HEAP, limit / 3);
}

function givenCapacity(): number | undefined {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  const given = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  return given ? Number(given) * MEGABYTE : undefined;
}

/** Answers without Node's `v8` module, which takes milliseconds to load. */
function isFarFromFull(): boolean {
  return process.memoryUsage().heapUsed < (givenCapacity() ?? SMALLEST_DEFAULT_HEAP) / 2;
}

function usedShare(): number {
  return v8().getHeapStatistics().used_heap_size / capacity();
}

/** Watches the heap for one kind of work. */
export class HeapGuard {
  private valuesToCheck = VALUES_PER_CHECK;

  constructor(
    /** Gets a phrase such as "300 MB of memory", and one that says how to allow more. */
    private readonly failure: (memory: string, allowMore: string) => Error,
    private readonly fullestShare = 0.8,
  ) {}

  /** Notes that about this many values were stored, and throws if the heap is nearly full. */
  spend(values: number): void {
    if ((this.valuesToCheck -= values) < 0) this.check();
  }

  private check(): void {
    this.valuesToCheck = VALUES_PER_CHECK;
    if (isFarFromFull() || usedShare() < this.fullestShare) return;
    // Much of it may be garbage, such as a workbook that the script has let go.
    v8().setFlagsFromString("--expose-gc");
    collectGarbage ??= (require("node:vm") as typeof import("node:vm")).runInNewContext("gc") as () => void;
    collectGarbage();
    // The margin keeps a heap that is almost full from being collected at every check.
    if (usedShare() < this.fullestShare - 0.05) return;
    const megabytes = Math.round(capacity() / MEGABYTE);
    throw this.failure(
      `${megabytes} MB of memory`,
      `allow more with NODE_OPTIONS=--max-old-space-size=${megabytes * 2}`,
    );
  }
}

const UNITS_PER_PIECE = 1 << 17;
const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** Kept for the next text. One that starts meanwhile makes its own. */
let spare: Uint16Array | undefined;

/** Builds a text from millions of fragments. Joining them as strings would leave each one to the collector. */
export class TextBuffer {
  private readonly units = spare ?? new Uint16Array(UNITS_PER_PIECE);
  private length = 0;
  private text = "";

  constructor() {
    spare = undefined;
  }

  add(fragment: string): void {
    if (this.length + fragment.length > UNITS_PER_PIECE) this.flush();
    if (fragment.length > UNITS_PER_PIECE) {
      this.text += fragment;
      return;
    }
    const { units, length } = this;
    for (let index = 0; index < fragment.length; index++) units[length + index] = fragment.charCodeAt(index);
    this.length += fragment.length;
  }

  finish(): string {
    this.flush();
    spare = this.units;
    return this.text;
  }

  private flush(): void {
    const bytes = Buffer.from(this.units.buffer, 0, this.length * 2);
    this.text += (IS_LITTLE_ENDIAN ? bytes : bytes.swap16()).toString("utf16le");
    this.length = 0;
  }
}

/** The entry being typed, which may have several lines. */
export class EditBuffer {
  text = "";
  cursor = 0;
  private cut = "";

  get before(): string {
    return this.text.slice(0, this.cursor);
  }

  get after(): string {
    return this.text.slice(this.cursor);
  }

  get lineStart(): number {
    return this.before.lastIndexOf("\n") + 1;
  }

  get lineEnd(): number {
    return this.cursor + `${this.after}\n`.indexOf("\n");
  }

  /** One character back, with its accents and joined emoji. */
  get previous(): number {
    return this.cursor === 0 ? 0 : new Intl.Segmenter().segment(this.text).containing(this.cursor - 1)!.index;
  }

  get next(): number {
    const [first] = new Intl.Segmenter().segment(this.after);
    return this.cursor + (first?.segment.length ?? 0);
  }

  get previousWord(): number {
    return this.before.search(/[\p{L}\w$]*[^\p{L}\w$]*$/u);
  }

  get nextWord(): number {
    return this.cursor + (/^[^\p{L}\w$]*[\p{L}\w$]*/u.exec(this.after)?.[0].length ?? 0);
  }

  set(text: string): void {
    this.text = text;
    this.cursor = text.length;
  }

  insert(text: string): void {
    this.text = this.before + text + this.after;
    this.cursor += text.length;
  }

  /** Deletes from the cursor to a position on either side of it. */
  deleteTo(position: number): string {
    const [start, end] = [Math.min(position, this.cursor), Math.max(position, this.cursor)];
    const deleted = this.text.slice(start, end);
    this.text = this.text.slice(0, start) + this.text.slice(end);
    this.cursor = start;
    return deleted;
  }

  cutTo(position: number): void {
    this.cut = this.deleteTo(position);
  }

  yank(): void {
    this.insert(this.cut);
  }

  /** Tells whether there was such a line. */
  moveLine(direction: -1 | 1): boolean {
    const column = this.cursor - this.lineStart;
    const target = direction < 0 ? this.lineStart - 1 : this.lineEnd + 1;
    if (target < 0 || target > this.text.length) return false;
    this.cursor = target;
    this.cursor = Math.min(this.lineStart + column, this.lineEnd);
    if (/^[\udc00-\udfff]/.test(this.after)) this.cursor--;
    return true;
  }
}

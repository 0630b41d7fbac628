import { BoxError, percentEncode } from "@bx/runtime";
import type { Pair } from "./request";

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
/** A browser refuses a response that repeats one of these. */
const SINGLE_HEADERS = /^(content-(type|disposition|length)|location)$/i;

/** Takes what a page sends. The command line passes it on at once, and the server holds it. */
export interface Receiver {
  text(text: string): void;
  /** `isWhole` when these bytes take the place of all that came before. */
  bytes(bytes: Uint8Array, mediaType: string, isWhole: boolean): void;
  redirect?(location: string): void;
}

export type Chunk = string | Uint8Array;

/** Keeps everything in `chunks`, so that a page that fails has sent nothing. */
export function holdingReceiver(chunks: Chunk[]): Receiver {
  return {
    text: (text) => void chunks.push(text),
    bytes: (bytes, _mediaType, isWhole) => void chunks.splice(isWhole ? 0 : chunks.length, Infinity, bytes),
  };
}

/** Markup that waits for its place in the page. */
interface Additions {
  head: string;
  body: string;
}

/** What a browser would receive. */
export class Response {
  status = 200;
  statusText = "";
  headers: Pair[] = [];
  /** `Set-Cookie` values, by the name, path and domain that make a cookie one. */
  readonly cookies = new Map<string, string>();
  readonly additions: Additions = { head: "", body: "" };
  /** Set once some of the body has left the page's buffer. */
  isCommitted = false;
  /** Set once bytes have been sent, which no text may be added to. */
  private isBinary = false;

  constructor(private readonly receiver: Receiver) {}

  get mediaType(): string {
    return this.header("content-type") ?? "text/html";
  }

  header(name: string): string | undefined {
    return this.headers.find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
  }

  setStatus(status: number, text = ""): void {
    if (status < 200 || status > 599) throw new BoxError(`A response's status is from 200 to 599, not ${status}.`);
    [this.status, this.statusText] = [status, text.replace(/[^ -~]/g, " ")];
  }

  /** A line break in the value becomes a space, so that it cannot start another header. */
  addHeader(given: string, value: string, replaces = false): void {
    const name = given.trim();
    if (!HEADER_NAME.test(name)) throw new BoxError(`[${given}] cannot be the name of a header.`);
    if (replaces || SINGLE_HEADERS.test(name)) {
      this.headers = this.headers.filter(([key]) => key.toLowerCase() !== name.toLowerCase());
    }
    this.headers.push([name, value.replace(/\p{Cc}/gu, " ")]);
  }

  redirect(location: string, status: number): void {
    this.setStatus(status);
    this.receiver.redirect?.(location);
    this.addHeader("Location", percentEncode(location.trim(), /[^!-~]+/gu));
  }

  sendText(text: string): void {
    if (this.isBinary) return;
    const page = this.withAdditions(text);
    if (page === "") return;
    this.isCommitted = true;
    this.receiver.text(page);
  }

  sendBytes(bytes: Uint8Array, isWhole: boolean): void {
    this.receiver.bytes(bytes, this.header("content-type") ?? "", isWhole || !this.isBinary);
    this.isBinary = this.isCommitted = true;
  }

  /** Where the page has no such element, the head's markup goes first and the body's last. */
  private withAdditions(text: string): string {
    const { head, body } = this.additions;
    if (head === "" && body === "") return text;
    Object.assign(this.additions, { head: "", body: "" });
    const headEnd = Math.max(text.search(/<\/head\s*>/i), 0);
    const bodyEnd = [...text.matchAll(/<\/body\s*>/gi)].findLast(({ index }) => index >= headEnd)?.index ?? text.length;
    return text.slice(0, headEnd) + head + text.slice(headEnd, bodyEnd) + body + text.slice(bodyEnd);
  }
}

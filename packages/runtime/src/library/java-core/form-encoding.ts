// Text as HTML forms send it, which is what Java's URLEncoder and URLDecoder handle.
import { percentDecode, percentEncode } from "../../values/text";
import { javaError } from "./define";

export function formEncode(text: string, charset?: string): string {
  return percentEncode(text, /[^\w.* -]+/g, charset).replaceAll(" ", "+");
}

export function formDecode(text: string, charset?: string): string {
  if (/%(?![\da-f]{2})/i.test(text)) {
    throw javaError("java.lang.IllegalArgumentException", `[${text}] has a % that two hex digits do not follow.`);
  }
  return percentDecode(text.replaceAll("+", " "), charset);
}

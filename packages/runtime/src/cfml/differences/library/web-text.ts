// Text for pages, URLs and logs.
import { defineTextBif, STRING } from "../../../library/collection/text-bif";
import { formEncode } from "../../../library/java-core/form-encoding";
import { escapeHtml } from "../../../library/system/web-text";
import { defineBif } from "../../../modules/bif";
import { defineDifference, type Difference } from "../../../modules/difference";
import { unsupported } from "../../../values/box-error";
import { toText } from "../../../values/cast";
import { escapeMarkup, percentEncode } from "../../../values/text";
import { hasArgumentsFrom, isLeftToAudit } from "../checks/warnings";
import { may, need } from "./signature";

function isEncodedAlready(text: string): boolean {
  return /^(?:[\w.*+-]|%[\da-f]{2})*$/i.test(text);
}

function markdownToHtml(markdown: string): string {
  const { HtmlRenderer, Parser } = require("commonmark") as typeof import("commonmark");
  return new HtmlRenderer().render(new Parser().parse(markdown));
}

function maskSecrets(text: string, mask: string): string {
  const secret =
    /((?:passw(?:or)?d|pwd|secret|token|(?:api|access|private)[_-]?key)(?:["']\s*[=:]\s*["']?|\s*[=:]\s*)|Bearer\s+)["']?[^\s&;,"']+/gi;
  return text.replace(secret, (_, label: string) => label + mask);
}

export function webTextDifferences(): Difference[] {
  const ENCODING = [STRING, may("charset", "string", "utf-8"), may("force", "boolean", true)] as const;
  const MARKUP = [STRING, may("version", "any")] as const;
  return [
    defineDifference({
      feature: "html-text",
      says: 'Escapes only & < > and ", and drops carriage returns, where BoxLang also names letters such as é.',
      fix: "Use xmlFormat(), which leaves letters alone.",
      check: isLeftToAudit,
      effects: "none",
      of: "htmlEditFormat",
      params: MARKUP,
      run: ({ string }) => escapeMarkup(string.replaceAll("\r", "")),
    }),
    defineDifference({
      feature: "html-text",
      says: "Adds no line breaks inside <pre>, and names letters such as é, where BoxLang does the reverse.",
      fix: 'Write "<pre>" & encodeForHTML( text ) & "</pre>".',
      of: "htmlCodeFormat",
      params: MARKUP,
      run: ({ string }) => `<pre>${escapeHtml(string.replaceAll("\r", ""))}</pre>`,
    }),
    defineDifference({
      feature: "ignored-argument",
      says: "Takes a charset, and can leave encoded text alone, which BoxLang cannot.",
      fix: 'Use createObject( "java", "java.net.URLEncoder" ).encode( text, charset ).',
      check: hasArgumentsFrom(2),
      effects: "none",
      of: "urlEncodedFormat",
      params: ENCODING,
      run: ({ string, charset, force }) =>
        force || !isEncodedAlready(string) ? percentEncode(string, /[^a-z\d]+/gi, charset) : string,
    }),
    defineDifference({
      feature: "ignored-argument",
      says: "Can leave a broken escape as it is, which BoxLang always refuses.",
      fix: 'Mend it first: reReplace( text, "%(?![0-9A-Fa-f]{2})", "%25", "all" ).',
      check: hasArgumentsFrom(3),
      effects: "none",
      of: "urlDecode",
      params: [STRING, may("charset", "string", "utf-8"), may("strict", "boolean", true)],
      run({ string, charset, strict }, _, boxlang) {
        const mended = strict ? string : string.replace(/%(?![\da-f]{2})/gi, "%25");
        // In a charset such as Shift JIS, the second byte of a character may be a plain letter.
        const escaped = /^utf/i.test(charset)
          ? mended
          : mended.replace(/(?<=%[89a-f][\da-f])[@-~]/gi, (letter) => percentEncode(letter, /./g, "ascii"));
        return boxlang([escaped, charset]);
      },
    }),
    defineDifference({
      feature: "lucee-function",
      says: "Has functions for web text that BoxLang lacks.",
      fix: "Use urlEncodedFormat(), reReplace(), and the bx-markdown module.",
      adds: [
        defineTextBif({
          name: "urlEncode",
          doc: "Encodes a text as a form does, with + for a space.",
          params: ENCODING,
          run: ({ string, charset, force }) =>
            force || !isEncodedAlready(string) ? formEncode(string, charset) : string,
        }),
        defineTextBif({
          name: "markdownToHTML",
          doc: "Turns CommonMark text, or a file of it, into HTML.",
          params: [
            need("string|markdown", "string"),
            may("safeMode|safe", "boolean", false),
            may("encoding|charset", "string", "utf-8"),
          ],
          run({ string, safeMode, encoding }, context) {
            if (safeMode)
              throw unsupported(
                "The safe mode of markdownToHTML()",
                "Lucee's lets HTML through too, so escape the text first",
              );
            const isFile = !string.includes("\n") && context.runtime.callBif("fileExists", [string], context) === true;
            return markdownToHtml(
              isFile ? toText(context.runtime.callBif("fileRead", [string, encoding], context)) : string,
            );
          },
        }),
        defineBif({
          name: "sanitize",
          doc: "Hides the passwords, keys and tokens in a text.",
          params: [need("text|string", "string"), may("replacement|mask", "string", "****")],
          run: ({ text, replacement }) => maskSecrets(text, replacement),
        }),
      ],
    }),
  ];
}

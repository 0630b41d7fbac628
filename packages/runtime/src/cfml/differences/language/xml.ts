// XML as text, and HTML as XML.
import { matchNamesExactly } from "../../../library/xml/children";
import { DOCUMENT, documentOf } from "../../../library/xml/dom";
import { characterReference, plainXml } from "../../../library/xml/serialize";
import { parseXml, tryXml } from "../../../library/xml/sources";
import { textOfXml, type XmlNode } from "../../../library/xml/xml-node";
import { defineBif } from "../../../modules/bif";
import { defineDifference, type Difference } from "../../../modules/difference";
import { aliased, optional, required } from "../../../modules/params";
import { BoxError } from "../../../values/box-error";
import { toArray, toBoolean, toText, tryText } from "../../../values/cast";
import { Struct } from "../../../values/struct";
import type { Value } from "../../../values/value";
import { hasArgumentsFrom, isLeftToAudit } from "../checks/warnings";

const XHTML = "http://www.w3.org/1999/xhtml";

/** Closes what HTML leaves open, and puts it in `html` and `body` where it is not. */
function xmlOfHtml(html: string): string {
  const { Parser } = require("htmlparser2") as typeof import("htmlparser2");
  const escape = (text: string): string =>
    text.replace(/[&<>"]/g, characterReference).replace(/[\0-\b\v\f\x0e-\x1f]/g, "");
  const isName = (name: string): boolean => /^[a-z_][\w.-]*$/i.test(name) && name !== "xmlns";
  const isKept = (name: string): boolean => isName(name) && name !== "html" && name !== "body";
  const parts = { head: "", body: "" };
  const rootAttributes: Record<string, string> = { html: "", body: "" };
  let part: keyof typeof parts = "body";
  new Parser({
    onopentag(name, attributes) {
      const pairs = Object.entries(attributes)
        .map(([key, value]) => (isName(key) ? ` ${key}="${escape(value)}"` : ""))
        .join("");
      if (name === "head") part = "head";
      if (isKept(name)) parts[part] += `<${name}${pairs}>`;
      else rootAttributes[name] = pairs;
    },
    onclosetag(name) {
      if (isKept(name)) parts[part] += `</${name}>`;
      if (name === "head") part = "body";
    },
    ontext: (text) => (parts[part] += escape(text)),
  }).end(html);
  return `<html xmlns="${XHTML}"${rootAttributes.html}>${parts.head}<body${rootAttributes.body}>${parts.body}</body></html>`;
}

function withCase(xml: XmlNode, isCaseSensitive = false): XmlNode {
  if (isCaseSensitive) matchNamesExactly(xml.node);
  return xml;
}

/** Two of the text's tags differ only in case. */
function mixesCase(text: string): boolean {
  const names = new Set(text.match(/<[^\s/<>!?]+/g));
  return new Set([...names].map((name) => name.toLowerCase())).size < names.size;
}

const hasDoctype = ({ node }: XmlNode): boolean => Boolean(documentOf(node).doctype);

/** `undefined` when these features do not say. */
function forbidsDoctype(features: Value | undefined): boolean | undefined {
  if (!(features instanceof Struct)) return undefined;
  const setting =
    features.get("disallowDoctypeDecl") ?? features.get("http://apache.org/xml/features/disallow-doctype-decl");
  return setting === undefined ? undefined : toBoolean(setting);
}

export function xmlDifferences(): Difference[] {
  const lenient = {
    feature: "xml-lenient",
    says: "Space may precede the declaration, and with lenient, text that is not XML is read as HTML.",
    fix: "Correct the text, so that it is well-formed XML.",
  };
  const parseParams = [
    aliased(required("xmlString", "any"), "xmlStr", "xmlText", "xml"),
    optional("caseSensitive", "boolean", false),
    optional("validator", "any", ""),
    optional("lenient", "boolean", false),
  ] as const;
  return [
    defineDifference({
      feature: "xml-doctype",
      engines: ["lucee"],
      says: "Text with a DOCTYPE is not XML, unless xmlFeatures allows one.",
      fix: 'Test for it yourself: isXML( text ) && !findNoCase( "<!DOCTYPE", text ).',
      of: "isXML",
      check: hasArgumentsFrom(2),
      params: [required("value", "any"), optional("xmlFeatures", "struct")],
      effects: "none",
      run({ value, xmlFeatures }, { runtime }) {
        const xml = tryXml(value);
        if (!xml || xml === value || !hasDoctype(xml)) return xml !== undefined;
        return (forbidsDoctype(xmlFeatures) ?? forbidsDoctype(runtime.application?.get("xmlFeatures"))) === false;
      },
    }),
    defineDifference({
      feature: "xml-text",
      says: "XML prints as it was written, where BoxLang indents it.",
      fix: "Compare or search the document, and not its text.",
      replaces: textOfXml,
      as: "as text",
      run: ({ node }) =>
        `<?xml version="1.0" encoding="UTF-8"${node.nodeType === DOCUMENT ? ' standalone="no"' : ""}?>${plainXml(node)}`,
    }),
    defineDifference({
      feature: "xml-case",
      says: "With caseSensitive, names that differ in case are different keys, where BoxLang gives the first of them.",
      fix: "Find the element with xmlSearch().",
      of: "xmlParse",
      check: isLeftToAudit,
      params: parseParams,
      when: ({ caseSensitive, xmlString }) => caseSensitive && mixesCase(tryText(xmlString) ?? ""),
    }),
    defineDifference({
      ...lenient,
      of: "xmlParse",
      check: hasArgumentsFrom(4),
      params: parseParams,
      differs: ({ xmlString, lenient: isLenient, validator }) =>
        isLenient || /^\s+<\?xml/.test(tryText(xmlString) ?? "") || (typeof validator === "string" && validator !== ""),
      run({ xmlString, caseSensitive, validator, lenient: isLenient }, context, boxlang) {
        const parsed = isLenient
          ? parseXml(xmlOfHtml(toText(xmlString)), context)
          : boxlang([xmlString, caseSensitive]);
        const xml = withCase(parsed as XmlNode, caseSensitive);
        if (forbidsDoctype(validator) && hasDoctype(xml))
          throw new BoxError("The XML has a DOCTYPE, which disallowDoctypeDecl forbids.");
        // A struct's other switches are about external entities, which we never read.
        if (typeof validator !== "string" || validator === "") return xml;
        const verdict = context.runtime.callBif("xmlValidate", [xml, validator], context) as Struct;
        if (verdict.get("status") === true) return xml;
        throw new BoxError(
          `The XML does not match its validator: ${toText(toArray(verdict.get("errors") ?? [])[0] ?? "")}`,
        );
      },
    }),
    defineDifference({
      ...lenient,
      of: "cfxml",
      params: [required("variable", "string"), optional("lenient", "boolean", false)],
      when: ({ lenient: isLenient }) => isLenient,
      run({ variable }, context, _, body) {
        const { text, result } = context.runtime.output.capture(() => body?.());
        return result ?? context.assign(variable, parseXml(xmlOfHtml(text), context));
      },
    }),
    defineDifference({
      feature: "xml-validate",
      says: "The warnings are under the key warnings, where BoxLang's is warning.",
      fix: "Read result.warning.",
      of: "xmlValidate",
      check: isLeftToAudit,
      run(_args, _context, boxlang) {
        const verdict = boxlang() as Struct;
        verdict.set("warnings", verdict.get("warning") ?? []).delete("warning");
        return verdict;
      },
    }),
    defineDifference({
      feature: "lucee-xml-function",
      says: "BoxLang has no such function.",
      fix: "Correct the text and call xmlParse(), or install the bx-jsoup module.",
      adds: [
        defineBif({
          name: "htmlParse",
          doc: "Reads HTML, however untidy, as an XML document.",
          params: [aliased(required("html", "string"), "string", "text"), optional("caseSensitive", "boolean")],
          run: ({ html, caseSensitive }, context) => withCase(parseXml(xmlOfHtml(html), context), caseSensitive),
        }),
      ],
    }),
  ];
}

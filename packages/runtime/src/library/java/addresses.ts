// URL and URI only take an address apart. Neither opens a connection.
import type { NativeClass } from "../../modules/module";
import { rest } from "../../modules/params";
import { unsupported } from "../../values/box-error";
import { toText } from "../../values/cast";
import { percentDecode } from "../../values/text";
import { javaClass, javaError, javaMethods, JavaValue, TEXT } from "../java-core/define";

const PARTS =
  /^(?:(?<scheme>[a-z][a-z\d+.-]*):)?(?:\/\/(?<authority>(?:(?<userInfo>[^/?#]*)@)?(?<host>\[[^\]]*\]|[^:/?#]*)(?::(?<port>\d*))?))?(?<path>[^?#]*)(?:\?(?<query>[^#]*))?(?:#(?<fragment>.*))?$/is;

function partOf({ text }: JavaValue, name: string): string | null {
  return PARTS.exec(text)?.groups?.[name] ?? null;
}

const decoded = (part: string | null): string | null => part && percentDecode(part);
const portOf = (address: JavaValue): number => Number(partOf(address, "port") || -1);

function urlOf(text: string): JavaValue {
  if (/^[a-z][a-z\d+.-]*:/i.test(text)) return new JavaValue("java.net.URL", urlMethods, text);
  throw javaError("java.net.MalformedURLException", `no protocol: ${text}`);
}

function uriOf(text: string): JavaValue {
  const stray = text.search(/[\s"<>\\^`{|}]|%(?![\da-f]{2})/i);
  if (stray < 0) return new JavaValue("java.net.URI", uriMethods, text);
  throw javaError("java.net.URISyntaxException", `Illegal character at index ${stray}: ${text}`);
}

/** Takes `( text )`, `( base, relative )`, `( protocol, host, file )` and `( protocol, host, port, file )`. */
function newUrl(text: string, more: readonly string[]): JavaValue {
  if (more.length === 0) return urlOf(text);
  if (more.length === 1) return urlOf(URL.canParse(more[0], text) ? new URL(more[0], text).href : more[0]);
  const port = more.length > 2 && more[1] !== "-1" ? `:${more[1]}` : "";
  return urlOf(`${text}://${more[0]}${port}${more.at(-1)}`);
}

const urlMethods = javaMethods<JavaValue>((method) => [
  ...["authority", "userInfo", "path", "query"].map((name) => method(`get${name}`, [], (self) => partOf(self, name))),
  method("getProtocol", [], (self) => partOf(self, "scheme")?.toLowerCase()),
  method("getHost", [], (self) => partOf(self, "host") ?? ""),
  method("getPort", [], portOf),
  method("getFile", [], (self) => [partOf(self, "path"), partOf(self, "query") ?? []].flat().join("?")),
  method("getRef", [], (self) => partOf(self, "fragment")),
  method("toExternalForm", [], (self) => self.text),
  method("toURI", [], (self) => uriOf(self.text)),
]);

const uriMethods = javaMethods<JavaValue>((method) => [
  ...["authority", "userInfo", "path", "query", "fragment"].flatMap((name) => [
    method(`getRaw${name}`, [], (self) => partOf(self, name)),
    method(`get${name}`, [], (self) => decoded(partOf(self, name))),
  ]),
  method("getScheme", [], (self) => partOf(self, "scheme")),
  method("getHost", [], (self) => partOf(self, "host") || null),
  method("getPort", [], portOf),
  method("isAbsolute", [], (self) => partOf(self, "scheme") !== null),
  method("toURL", [], (self) => urlOf(self.text)),
]);

export const addressClasses = (): NativeClass[] => [
  javaClass("java.net.URL", {
    statics: (method) => [method("init", [TEXT, rest("more")], ({ text, more }) => newUrl(text, more.map(toText)))],
  }),
  javaClass("java.net.URI", {
    statics: (method) =>
      ["init", "create"].map((name) =>
        method(name, [TEXT, rest("parts")], ({ text, parts }) => {
          if (parts.length > 0) throw unsupported("A URI made of parts", "give the whole address as one text");
          return uriOf(text);
        }),
      ),
  }),
];

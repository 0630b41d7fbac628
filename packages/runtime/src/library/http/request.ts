// Turns a script's settings and parameters into the request that is sent.
import { basename } from "node:path";
import type { Context } from "../../modules/context";
import { BoxError, unsupported } from "../../values/box-error";
import { toText } from "../../values/cast";
import { nodeCrypto } from "../../values/lazy-node";
import { percentDecode } from "../../values/text";
import type { HttpRequest } from "../bridge/http-transport";
import { bytesOf, readBytes } from "../files/content";
import { mimeTypeOf } from "../files/mime-types";
import { resolvePath } from "../files/paths";
import { formEncode } from "../java-core/form-encoding";
import type { HttpParam, HttpSettings } from "./settings";

interface Content {
  readonly bytes: Uint8Array;
  readonly type?: string;
}

const basicLogin = (name: string, password = ""): string =>
  `Basic ${Buffer.from(`${name}:${password}`).toString("base64")}`;

function valueOf({ value = "", encoded }: HttpParam, encodesByDefault: boolean): string {
  return (encoded ?? encodesByDefault) ? formEncode(toText(value)) : toText(value);
}

function pairOf(param: HttpParam): string {
  const { name = "", encoded = true } = param;
  return `${encoded ? formEncode(name) : name}=${valueOf(param, true)}`;
}

function parseUrl({ url: text, port, params }: HttpSettings): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "http:" && url?.protocol !== "https:") {
    throw new BoxError(`[${text.replace(/\/\/.*@/, "//")}] is not a URL that starts with http:// or https://.`);
  }
  if (port) url.port = String(port);
  url.search = [url.search.slice(1), ...params.filter(({ type }) => type === "url").map(pairOf)]
    .filter(Boolean)
    .join("&");
  return url;
}

function multipartContent(fields: readonly HttpParam[], subtype: string, context: Context): Content {
  const boundary = `bx-${nodeCrypto().randomUUID()}`;
  const quoted = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const parts = fields.flatMap(({ type, name = "", value = "", file = "", mimetype }) => {
    const path = type === "file" ? resolvePath(context, file) : undefined;
    const contentType = (mimetype ?? (path && mimeTypeOf(path)))?.replace(/[\r\n]/g, "");
    const lines = [
      `--${boundary}`,
      `Content-Disposition: form-data; name=${quoted(name)}${path ? `; filename=${quoted(basename(path))}` : ""}`,
    ];
    if (contentType) lines.push(`Content-Type: ${contentType}`);
    return [Buffer.from(`${lines.join("\r\n")}\r\n\r\n`), path ? readBytes(path) : bytesOf(value), Buffer.from("\r\n")];
  });
  return {
    bytes: Buffer.concat([...parts, Buffer.from(`--${boundary}--\r\n`)]),
    type: `multipart/${subtype}; boundary=${boundary}`,
  };
}

function contentOf(
  { params, multipart, multipartType = "form-data", charset }: HttpSettings,
  context: Context,
): Content | undefined {
  const bodies = params.filter(({ type }) => type === "body" || type === "xml");
  const fields = params.filter(({ type }) => type === "formfield" || type === "file");
  if (bodies.length + Math.sign(fields.length) > 1) {
    throw new BoxError(
      "A request has one body: give one parameter of type body or xml, or else form fields and files.",
    );
  }
  if (bodies.length > 0) {
    const [{ type, value = "", mimetype }] = bodies;
    return { bytes: bytesOf(value, charset), type: type === "xml" ? "text/xml" : mimetype };
  }
  if (fields.length === 0) return undefined;
  if (multipart || fields.some(({ type }) => type === "file")) return multipartContent(fields, multipartType, context);
  return { bytes: Buffer.from(fields.map(pairOf).join("&")), type: "application/x-www-form-urlencoded" };
}

function headersOf(settings: HttpSettings, url: URL, content: Content | undefined): HttpRequest["headers"] {
  const headers = new Map<string, [string, string]>();
  const set = (name: string, value: string | undefined): void => {
    if (value === undefined) return;
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name) || /[^\t -~\x80-\xff]/.test(value)) {
      throw new BoxError(`The header [${name}] holds a line break or another character that HTTP does not allow.`);
    }
    headers.set(name.toLowerCase(), [name, value]);
  };
  const {
    userAgent,
    sse,
    params,
    username = percentDecode(url.username),
    password = percentDecode(url.password),
  } = settings;
  set("User-Agent", userAgent);
  set("Accept-Encoding", "gzip, deflate");
  set("Accept", sse ? "text/event-stream" : "*/*");
  set("Cache-Control", "no-cache");
  set("Content-Type", content?.type);
  if (username) set("Authorization", basicLogin(username, password));
  for (const param of params) {
    if (param.type === "header" || param.type === "cgi")
      set(param.name ?? "", param.type === "cgi" ? valueOf(param, false) : toText(param.value ?? ""));
  }
  const cookies = params.filter(({ type }) => type === "cookie").map(pairOf);
  if (cookies.length > 0) set("Cookie", [headers.get("cookie")?.[1] ?? [], cookies].flat().join("; "));
  return [...headers.values()];
}

export function buildRequest(settings: HttpSettings, context: Context): HttpRequest {
  const { method, redirect, proxyServer, proxyPort, proxyUser, clientCert } = settings;
  if (settings.authType?.toUpperCase() === "NTLM") throw unsupported("NTLM authentication", "only Basic is built in");
  const url = parseUrl(settings);
  const content = contentOf(settings, context);
  const headers = headersOf(settings, url, content);
  url.username = url.password = "";
  return {
    url: url.href,
    method,
    headers,
    body: content?.bytes,
    redirect,
    timeoutSeconds: settings.timeout,
    connectSeconds: settings.connectionTimeout,
    proxy: proxyServer
      ? {
          host: proxyServer,
          port: proxyPort || 80,
          authorization: proxyUser && basicLogin(proxyUser, settings.proxyPassword),
        }
      : undefined,
    certificate: clientCert
      ? { bytes: readBytes(resolvePath(context, clientCert)), password: settings.clientCertPassword }
      : undefined,
  };
}

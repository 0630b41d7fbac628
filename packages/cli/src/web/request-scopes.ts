import path from "node:path";
import { BoxError, type Runtime, Scope, Struct, type Value } from "@bx/runtime";

export interface WebRequest {
  /** `name=value` pairs, as typed. */
  readonly url?: readonly string[];
  readonly form?: readonly string[];
}

/** As on a server, an unknown key reads as "". */
class CgiScope extends Scope {
  override get(key: string): Value {
    return super.get(key) ?? "";
  }
}

/** A repeated name gives a list, as on a server. */
function scopeOf(name: "url" | "form", pairs: readonly string[] = []): Scope {
  const scope = new Scope(name);
  for (const pair of pairs) {
    const [, key, value] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (key === undefined) throw new BoxError(`--${name} takes NAME=VALUE, but got [${pair}].`);
    scope.set(key, scope.has(key) ? `${String(scope.get(key))},${value}` : value);
  }
  return scope;
}

/** Gives a page the scopes that a web server would. */
export function addRequestScopes(runtime: Runtime, file: string, request: WebRequest): void {
  const url = scopeOf("url", request.url);
  const form = scopeOf("form", request.form);
  const cgi = new CgiScope("cgi");
  const query = new URLSearchParams(url.entries().map(([key, value]): [string, string] => [key, String(value)]));
  const fields = Struct.of({
    request_method: form.size > 0 ? "POST" : "GET",
    script_name: `/${path.basename(file)}`,
    query_string: query.toString(),
    server_name: "localhost",
    http_host: "localhost",
    server_port: 80,
    remote_addr: "127.0.0.1",
  });
  for (const [key, value] of fields.entries()) cgi.set(key, value);
  if (form.size > 0) form.set("fieldNames", form.keys().join(",").toUpperCase());
  for (const scope of [url, form, cgi, new Scope("cookie")]) runtime.scopes.set(scope.name, scope);
  runtime.searchedScopes.push(url, form);
}

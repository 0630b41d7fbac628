// What a bare name means on Lucee.
import type { Identifier } from "@bx/parser";
import { compileStandardExpression } from "../../interpreter/compile/expressions";
import { compileFind } from "../../interpreter/compile/identifiers";
import type { Frame } from "../../interpreter/frame";
import { Instance } from "../../interpreter/instance";
import { nameOf } from "../../interpreter/names";
import type { Evaluate, Find, StaticScope } from "../../interpreter/unit";
import { UserFunction } from "../../interpreter/user-function";
import { Variable } from "../../interpreter/variable";
import type { Environment } from "../../modules/environment";
import { tryStruct } from "../../values/cast";
import type { BoxFunction } from "../../values/function";
import type { Query } from "../../values/query";
import { Scope } from "../../values/scope";
import { Struct } from "../../values/struct";
import { ruleOf } from "./rule";

const WEB_SCOPE = /^(url|form|cgi|cookie)$/i;

/** The queries that `for … in` is going over in each call. Their columns are variables only on BoxLang. */
export const iteratedQueries = (): WeakMap<Frame, Query[]> => new WeakMap();

/** An argument or local named `this` comes before the instance. */
function findThis(scope: StaticScope, boxlang: Find): Find {
  const name = nameOf("this");
  const variable = new Variable("this", null);
  const rule = ruleOf(scope, "argument-named-this");
  return (frame) => {
    const instance = boxlang(frame);
    const own = name.mayBeLocal ? variable.find(frame, frame) : undefined;
    if (own !== undefined && own !== instance) rule.note();
    return own ?? instance;
  };
}

function findWebScope(name: string, scope: StaticScope, boxlang: Find): Find {
  const rule = ruleOf(scope, "scope-name");
  const { scopes, searchedScopes } = scope.unit.runtime;
  const folded = name.toLowerCase();
  return (frame) => {
    // Lucee has these scopes even where there is no request.
    if (!scopes.has(folded)) {
      const made = new Scope(folded);
      scopes.set(folded, made);
      searchedScopes.push(made);
    }
    const web = scopes.get(folded);
    if (web !== boxlang(frame)) rule.note(undefined, { what: name });
    return web;
  };
}

/** A local variable has a slot, which the interpreter would read without asking for the name. */
export function compileWebScope(node: Identifier, scope: StaticScope, safe: boolean): Evaluate | undefined {
  if (!WEB_SCOPE.test(node.name)) return undefined;
  const find = compileFind(node.name, scope);
  const otherwise = compileStandardExpression(node, scope, safe);
  return (frame) => find(frame) ?? otherwise(frame);
}

function findBesideColumn(name: string, scope: StaticScope, boxlang: Find): Find {
  const queries = scope.unit.runtime.state(iteratedQueries);
  const rule = ruleOf(scope, "for-in-columns");
  if (!rule.isAudited) return boxlang;
  return (frame) => {
    const value = boxlang(frame);
    const query = queries.get(frame)?.findLast((candidate) => candidate.findColumn(name) !== undefined);
    if (query && value === frame.variables.get(name))
      rule.note(undefined, { what: name, old: value, boxlang: query.getProperty(name) });
    return value;
  };
}

/** Code looks in the server scope to learn which engine it runs on. */
function describeEngine({ scopes, cwd }: Environment): void {
  const server = scopes.get("server");
  server?.delete("boxlang");
  server?.set("lucee", Struct.of({ version: "7.0.2.106", state: "final", environment: "jsr223", singleContext: true }));
  tryStruct(server?.get("coldfusion") ?? null)?.set("rootdir", cwd);
}

export function findName(name: string, scope: StaticScope, boxlang: Find): Find {
  if (name.toLowerCase() === "server") scope.unit.runtime.state(describeEngine);
  if (name.toLowerCase() === "this") return findThis(scope, boxlang);
  if (WEB_SCOPE.test(name)) return findWebScope(name, scope, boxlang);
  return scope.enclosing?.some(({ kind }) => kind === "ForIn") ? findBesideColumn(name, scope, boxlang) : boxlang;
}

/** A class's code may call the private methods of any of its instances. */
export function findPrivateMethod(target: Instance, name: string, caller: Frame): BoxFunction | undefined {
  const { owner } = caller;
  if (!(owner instanceof Instance) || !owner.boxClass.lineage.includes(target.boxClass)) return undefined;
  const method = target.boxClass.blueprint.methods.get(name.toLowerCase());
  if (!(method instanceof UserFunction) || !method.routine.node.modifiers.includes("private")) return undefined;
  ruleOf(caller, "private-method").note(undefined, { refused: true });
  return method;
}

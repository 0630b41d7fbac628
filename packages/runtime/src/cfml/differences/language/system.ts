// The call stack, copies, and what a script can ask about its engine.
import { spanText } from "@bx/parser";
import { forgetClasses } from "../../../interpreter/class-lookup";
import { findBif } from "../../../interpreter/compile/calls";
import { tagContextOf } from "../../../interpreter/exceptions";
import { Frame, frameOf } from "../../../interpreter/frame";
import { NativeFunction } from "../../../interpreter/native-function";
import { CompiledProgram } from "../../../interpreter/program";
import { parseSource } from "../../../interpreter/source-files";
import { Unit } from "../../../interpreter/unit";
import { serializeJson } from "../../../library/json/serialize";
import { type Bif, callBif, defineBif } from "../../../modules/bif";
import type { Signature } from "../../../modules/bind";
import type { Context } from "../../../modules/context";
import { defineDifference, type Difference } from "../../../modules/difference";
import { aliased, oneOf, optional, required } from "../../../modules/params";
import { BoxError, unsupported } from "../../../values/box-error";
import { toDouble, toText, tryStruct } from "../../../values/cast";
import { BoxFunction } from "../../../values/function";
import { Layout } from "../../../values/layout";
import { nodeOs } from "../../../values/lazy-node";
import { ArgumentsScope } from "../../../values/scope";
import { Struct } from "../../../values/struct";
import type { Value } from "../../../values/value";
import { hasArgumentsFrom, isLeftToAudit } from "../checks/warnings";

function callStack(type: string, offset: number, maxFrames: number, context: Context): Value {
  const sites = context
    .callStack()
    .slice(offset, maxFrames > 0 ? offset + maxFrames : undefined)
    .map(({ functionName = "", span }) => {
      const { line } = span.source.position(span.start);
      return { name: functionName, template: span.source.path, line };
    });
  const structs = sites.map(({ name, template, line }) =>
    Struct.of({ Template: template, LineNumber: line, Function: name }),
  );
  const lines = sites.map(({ name, template, line }) => `${template}${name && `.${name}()`}:${line}`);
  if (type === "array") return structs;
  if (type === "json") return serializeJson(structs, context);
  return type === "html"
    ? `<ul class='-lucee-array'>${lines.map((line) => `<li>${line}</li>`).join("")}</ul>`
    : lines.join("; ");
}

function describeParams({ params }: Signature): Struct[] {
  return params.map(({ name, type, mode, defaultValue }) =>
    Struct.of({
      name,
      nameWithCase: name,
      type: type.name,
      required: mode === "required",
      status: "implemented",
      description: "",
      defaultValue: (defaultValue as Value) ?? null,
    }),
  );
}

function describeSignature({ name, doc }: Signature): Struct {
  return Struct.of({
    name: name.toLowerCase(),
    nameWithCase: name,
    description: doc,
    type: "java",
    status: "implemented",
  });
}

function builtIn(name: string, context: Context): Bif {
  const bif = findBif(name, { unit: frameOf(context).unit });
  if (bif) return bif;
  throw new BoxError(`Function [${name}] is not a built-in function.`);
}

const sharedByThreads = (): Struct => new Struct();

function addedFunctions(): Bif[] {
  const name = required("name", "string");
  return [
    defineBif({
      name: "getFunctionData",
      doc: "Describes a built-in function and its arguments.",
      params: [required("functionName", "string")],
      run({ functionName }, context) {
        const bif = builtIn(functionName, context);
        return describeSignature(bif)
          .set("returnType", "any")
          .set("argumentType", "fixed")
          .set("arguments", describeParams(bif));
      },
    }),
    defineBif({
      name: "getTagData",
      doc: "Describes a tag and its attributes.",
      params: [required("nameSpaceWithSeparator", "string"), required("tagName", "string")],
      run({ tagName }, { runtime }) {
        const tag = runtime.registry.components.get(tagName.toLowerCase());
        if (!tag) throw new BoxError(`Tag [${tagName}] is not a built-in tag.`);
        const attributes = Struct.from(
          describeParams(tag).map((attribute) => [toText(attribute.get("name") ?? ""), attribute]),
        );
        return describeSignature(tag)
          .set("nameSpace", "cf")
          .set("attributeCollection", true)
          .set("attributes", attributes);
      },
    }),
    defineBif({
      name: "getTagList",
      doc: "Has a key for each tag, under `cf`.",
      params: [],
      run: (_, { runtime }) =>
        Struct.of({ cf: Struct.from([...runtime.registry.components.keys()].map((tag) => [tag, ""])) }),
    }),
    defineBif({
      name: "getBuiltInFunction",
      doc: "Gives a built-in function as a value.",
      params: [name],
      run(args, context) {
        const bif = builtIn(args.name, context);
        return new NativeFunction(bif.name, (positional, caller, named) => callBif(bif, positional, named, caller));
      },
    }),
    defineBif({
      name: "empty",
      doc: "Whether the variable with this name is missing or empty.",
      params: [aliased(required("variable", "string"), "variableName", "object")],
      run: ({ variable }, context) => context.runtime.callBif("isEmpty", [context.lookup(variable) ?? ""], context),
    }),
    defineBif({
      name: "parameterExists",
      doc: "Whether a variable is defined.",
      params: [required("parameter", "string")],
      run: ({ parameter }, context) => context.lookup(parameter) !== undefined,
    }),
    defineBif({
      name: "render",
      doc: "Runs text as a template.",
      params: [aliased(required("code", "string"), "cfml")],
      run({ code }, context) {
        const caller = frameOf(context);
        const unit = new Unit(caller.runtime, caller.path, "cfml");
        const program = new CompiledProgram(
          parseSource(code, { path: "<render>", dialect: "cfml", form: "template" }, unit.runtime),
          unit,
        );
        program.run(new Frame(unit, caller, caller, caller.variables, caller.owner));
        return "";
      },
    }),
    defineBif({
      name: "getCurrentContext",
      doc: "Gives the calls under way, innermost first.",
      params: [],
      run: (_, context) => tagContextOf(context.callStack()),
    }),
    defineBif({
      name: "callStackDump",
      doc: "Writes the calls under way to the page, the console or a file.",
      params: [optional("output", "string", "browser")],
      run({ output }, context) {
        const text = `${toText(callStack("string", 0, 0, context)).replaceAll("; ", "\n")}\n`;
        if (/^browser$/i.test(output)) context.runtime.output.write(`<pre>${text}</pre>`);
        else if (/^console$/i.test(output)) context.runtime.output.print(text);
        else context.runtime.callBif("fileAppend", [output, text], context);
      },
    }),
    defineBif({
      name: "getSystemPropOrEnvVar",
      doc: "Gives an environment variable, by its own name or a property's, such as `a.b` for `A_B`.",
      params: [required("property", "string")],
      run: ({ property }) => process.env[property] ?? process.env[property.replaceAll(".", "_").toUpperCase()] ?? "",
    }),
    defineBif({
      name: "threadData",
      doc: "Gives a struct that the request and all of its threads share.",
      params: [],
      run: (_, { runtime }) => runtime.requestState(sharedByThreads),
    }),
    defineBif({
      name: "getSystemFreeMemory",
      doc: "The machine's free memory, in bytes.",
      params: [],
      run: () => nodeOs().freemem(),
    }),
    defineBif({
      name: "getSystemTotalMemory",
      doc: "The machine's memory, in bytes.",
      params: [],
      run: () => nodeOs().totalmem(),
    }),
    defineBif({
      name: "componentCacheClear",
      aliases: ["ctCacheClear", "inspectTemplates"],
      doc: "Makes the next use of each class read its file again.",
      params: [],
      run: (_, { runtime }) => forgetClasses(runtime),
    }),
  ];
}

export function systemDifferences(): Difference[] {
  return [
    defineDifference({
      feature: "call-stack",
      says: "callStackGet takes a format, an offset and a count, where BoxLang takes only a count.",
      fix: "Call it with no arguments, and slice the array.",
      of: "callStackGet",
      check: hasArgumentsFrom(1),
      params: [
        optional("type", oneOf("array", "json", "string", "text", "html"), "array"),
        optional("offset", "truncated", 0),
        optional("maxFrames", "truncated", 0),
      ],
      differs: ({ type, offset, maxFrames }) => type !== "array" || offset + maxFrames > 0,
      run: ({ type, offset, maxFrames }, context) => callStack(type, offset, maxFrames, context),
    }),
    defineDifference({
      feature: "arguments-array",
      says: "A copy of arguments is an array too, where BoxLang's is only a struct.",
      fix: "Copy it with arrayMap( arguments, ( item ) => item ).",
      of: "duplicate",
      when: ({ object }: { object: Value }) => object instanceof ArgumentsScope,
      run(_args, _context, boxlang) {
        const copy = boxlang() as Struct;
        return new ArgumentsScope(Layout.of(copy.keys()), copy.values());
      },
    }),
    defineDifference({
      feature: "called-name",
      says: "Gives the name of a call without a dot in capitals.",
      fix: "Compare it with ==, or call uCase().",
      of: "getFunctionCalledName",
      check: isLeftToAudit,
      effects: "none",
      run(_, context, boxlang) {
        const name = toText(boxlang());
        const span = frameOf(context).activation?.caller?.span;
        return span && spanText(span).startsWith(`${name}(`) ? name.toUpperCase() : name;
      },
    }),
    defineDifference({
      feature: "future-error",
      says: "A future recovers from a failure with error(), which BoxLang lacks.",
      fix: "Call onError().",
      adds: [
        defineBif({
          name: "error",
          doc: "Recovers from a failure.",
          params: [required("future", "any"), required("closure", "function")],
          member: { on: "future", name: "error" },
          memberOnly: true,
          run({ future, closure }, context) {
            // BoxLang wraps the failure in another.
            const withCause = new NativeFunction("error", ([error], caller) =>
              closure.call([tryStruct(error)?.get("cause") ?? error], caller),
            );
            return context.callMethod(future, "onError", [withCause]);
          },
        }),
      ],
    }),
    defineDifference({
      feature: "async-timeout",
      says: "The second argument of runAsync is a timeout, where BoxLang takes an executor.",
      fix: "Leave it out, and pass the timeout to get().",
      of: "runAsync",
      check: hasArgumentsFrom(2),
      params: [required("callback", "any"), optional("timeout", "numeric")],
      when: ({ timeout }) => timeout !== undefined,
      run({ callback, timeout = 0 }, context, boxlang) {
        const [start, limit] = [Date.now(), toDouble(timeout)];
        const future = boxlang([callback]);
        if (limit <= 0 || Date.now() - start <= limit) return future;
        throw unsupported("Ending runAsync() at its timeout", `the function ran to its end, in more than ${limit} ms`);
      },
    }),
    defineDifference({
      feature: "application-settings",
      says: "getApplicationSettings can leave out the application's functions, where BoxLang takes no argument.",
      fix: "Call it with no arguments, and read the keys that you need.",
      of: "getApplicationSettings",
      check: hasArgumentsFrom(1),
      params: [optional("suppressFunction", "boolean", false), optional("onlySupported", "boolean", false)],
      when: ({ suppressFunction, onlySupported }) => suppressFunction || onlySupported,
      run({ onlySupported }, _, boxlang) {
        if (onlySupported) throw unsupported("The argument [onlySupported]", "bx has no list of Lucee's settings");
        return Struct.from((boxlang([]) as Struct).entries().filter(([, value]) => !(value instanceof BoxFunction)));
      },
    }),
    defineDifference({
      feature: "path-placeholder",
      says: "contractPath can start a path with a placeholder, such as {temp-directory}.",
      fix: "Leave the second argument out.",
      of: "contractPath",
      check: hasArgumentsFrom(2),
      params: [required("path", "string"), optional("placeholder", "boolean", false)],
      when: ({ placeholder }) => placeholder,
      run(_, { runtime }) {
        runtime.engine?.rule("path-placeholder")?.note(undefined, { subject: "contractPath" });
        throw unsupported(
          "The argument [placeholder] of contractPath()",
          "it stands for the folders of a Lucee server",
        );
      },
    }),
    defineDifference({
      feature: "template-path",
      says: "getTemplatePath gives an array of the running files, where BoxLang gives the first.",
      fix: "Call getBaseTemplatePath() or getCurrentTemplatePath().",
      of: "getTemplatePath",
      effects: "none",
      run: (_, context) => [...new Set(context.callStack().map(({ span }) => span.source.path))].reverse(),
    }),
    defineDifference({
      feature: "lucee-system-function",
      says: "BoxLang has no such function.",
      fix: "Use isDefined(), callStackGet(), getFunctionList(), getSystemSetting() or pagePoolClear().",
      adds: addedFunctions(),
    }),
  ];
}

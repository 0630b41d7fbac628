// The manual's entries, read from the declarations.
import {
  displayText,
  memberFormsOf,
  namesOf,
  stringLiteral,
  type Bif,
  type Component,
  type Module,
  type Param,
  type Signature,
  type Value,
} from "@bx/runtime";

export interface Entry {
  readonly kind: "function" | "method" | "component";
  readonly module: string;
  readonly title: string;
  /** Everything that it can be looked up by. */
  readonly names: readonly string[];
  /** The opening, each parameter and the closing, so that a caller can wrap between them. */
  readonly signature: readonly string[];
  /** Each way to call it, such as `arrayMap` and `array.map`, with the parameters of that form. */
  readonly calls: readonly { readonly spelling: string; readonly params: readonly Param[] }[];
  readonly doc: string;
  readonly notes: readonly string[];
  readonly isRefused: boolean;
}

function defaultText(value: unknown): string | undefined {
  if (typeof value === "string") return stringLiteral(value).replaceAll("\r", "\\r").replaceAll("\n", "\\n");
  return typeof value === "number" || typeof value === "boolean" ? displayText(value as Value) : undefined;
}

function parameterText({ name, type, mode, defaultValue }: Param): string {
  if (mode === "rest" || mode === "others") return `...${name}`;
  const initial = defaultText(defaultValue);
  const head = `${name}${mode === "optional" && initial === undefined ? "?" : ""}: ${type.name}`;
  return initial === undefined ? head : `${head} = ${initial}`;
}

function callSignature(opening: string, params: readonly Param[]): string[] {
  if (params.length === 0) return [`${opening}()`];
  return [
    `${opening}(`,
    ...params.map((param, index) => parameterText(param) + (index < params.length - 1 ? "," : "")),
    ")",
  ];
}

function aliasNotes({ aliases = [] }: { readonly aliases?: readonly string[] }): string[] {
  return aliases.length > 0 ? [`Also called ${aliases.map((alias) => `\`${alias}\``).join(", ")}.`] : [];
}

function methodEntry(module: Module, type: string, name: string, method: Signature, params: readonly Param[]): Entry {
  const title = `${type}.${name}`;
  const { aliases = [] } = method as { readonly aliases?: readonly string[] };
  const names = [name, ...aliases].flatMap((spelling) => [spelling, `${type}.${spelling}`]);
  const signature = callSignature(title, params);
  return {
    kind: "method",
    module: module.name,
    title,
    names,
    signature,
    calls: [name, ...aliases].map((spelling) => ({ spelling: `${type}.${spelling}`, params })),
    doc: method.doc,
    notes: aliasNotes({ aliases }),
    isRefused: false,
  };
}

function bifEntries(module: Module, bif: Bif, moreNotes: readonly string[]): Entry[] {
  const forms = memberFormsOf(bif);
  const afterReceiver = (receiver = bif.params[0]?.name): Param[] => bif.params.filter(({ name }) => name !== receiver);
  if (bif.memberOnly)
    return forms.map((form) => methodEntry(module, form.on, form.name, bif, afterReceiver(form.receiver)));
  const members = forms.map((form) => `${form.on}.${form.name}`);
  const memberNotes =
    members.length > 0 ? [`As a method: ${members.map((member) => `\`${member}()\``).join(", ")}.`] : [];
  return [
    {
      kind: "function",
      module: module.name,
      title: bif.name,
      names: [...namesOf(bif), ...members, ...forms.map((form) => form.name)],
      signature: callSignature(bif.name, bif.params),
      calls: [
        ...namesOf(bif).map((spelling) => ({ spelling, params: bif.params })),
        ...forms.map((form, index) => ({ spelling: members[index], params: afterReceiver(form.receiver) })),
      ],
      doc: bif.doc,
      notes: [...aliasNotes(bif), ...memberNotes, ...moreNotes],
      isRefused: bif.refusal !== undefined,
    },
  ];
}

function componentEntry(module: Module, component: Component): Entry {
  const title = `bx:${component.name}`;
  const closing = { none: [], optional: ["[ { … } ]"], required: ["{ … }"] }[component.body];
  return {
    kind: "component",
    module: module.name,
    title,
    names: namesOf(component).flatMap((name) => [name, `bx:${name}`, `cf${name}`]),
    signature: [title, ...callSignature("", component.params).slice(1, -1), ...closing],
    calls: [],
    doc: component.doc,
    notes: aliasNotes(component),
    isRefused: component.refusal !== undefined,
  };
}

export function entriesOf(modules: readonly Module[]): Entry[] {
  const standard = new Set(
    modules
      .flatMap((module) => module.bifs ?? [])
      .flatMap(namesOf)
      .map((name) => name.toLowerCase()),
  );
  return modules.flatMap((module) => [
    ...Object.entries(module.objects ?? {}).flatMap(([type, table]) =>
      table.all.map((method) => methodEntry(module, type, method.name, method, method.params)),
    ),
    ...(module.bifs ?? []).flatMap((bif) => bifEntries(module, bif, [])),
    ...(module.compatBifs ?? [])
      .filter((bif) => !standard.has(bif.name.toLowerCase()))
      .flatMap((bif) => bifEntries(module, bif, ["Only with CFML compatibility."])),
    ...(module.components ?? []).map((component) => componentEntry(module, component)),
  ]);
}

import { tryArray, tryNumeric, tryStruct, tryText } from "../values/cast";
import { tryDate } from "../values/date-cast";
import { typeNameOf } from "../values/describe";
import type { Value } from "../values/value";
import type { Bif, MemberForm } from "./bif";
import type { Component } from "./component";
import { namesOf } from "./methods";
import { classesOf, type DeferredModule, isSelfContained, type Module, type NativeClass } from "./module";

export interface Member {
  readonly bif: Bif;
  readonly form: MemberForm;
  /** Where the receiver goes among the arguments. */
  readonly position: number;
}

/** The types a receiver is tried as, in order, when its own has no such member. */
const RECEIVER_CASTS: readonly (readonly [string, (value: Value) => unknown])[] = [
  ["struct", tryStruct],
  ["array", tryArray],
  ["string", tryText],
  ["numeric", tryNumeric],
  ["datetime", (value) => (typeof value === "string" ? tryDate(value) : undefined)],
  ["any", () => true],
];

export function memberFormsOf({ member }: Bif): readonly MemberForm[] {
  if (!member) return [];
  return "on" in member ? [member] : member;
}

/** Everything that one runtime's modules declare. Names are folded; a later declaration replaces an earlier one. */
export class Registry {
  /** The arguments of each `add`, whose order settles which declaration counts. */
  private batches: (Module | DeferredModule)[][] = [];
  private readonly loaded: Module[] = [];
  private readonly deferred: DeferredModule[] = [];
  private readonly bifIndex = new Map<string, Bif>();
  private readonly componentIndex = new Map<string, Component>();
  private readonly sourceIndex = new Map<string, string>();
  private classIndex: Map<string, NativeClass> | undefined = undefined;
  private readonly memberIndex = new Map<string, Map<string, Member>>();
  /** BIFs whose member forms wait for the first member call. */
  private readonly unindexed: Bif[] = [];

  constructor(private readonly compat: boolean) {}

  add(...batch: (Module | DeferredModule)[]): void {
    this.batches.push(batch);
    const first = this.loaded.length;
    for (const module of batch) {
      if ("load" in module) this.deferred.push(module);
      else this.addModule(module);
    }
    if (!this.compat) return;
    for (const module of this.loaded.slice(first)) module.compatBifs?.forEach((bif) => this.addBif(bif));
  }

  /** What it had replaced comes back. */
  remove(module: Module): void {
    this.startOver((batch) => batch.filter((each) => each !== module));
  }

  findBif(foldedName: string): Bif | undefined {
    return this.withModulesFor(foldedName).bifIndex.get(foldedName);
  }

  findComponent(foldedName: string): Component | undefined {
    return this.withModulesFor(foldedName).componentIndex.get(foldedName);
  }

  isSelfContained(name: string): boolean {
    const bif = this.bifIndex.get(name.toLowerCase());
    const declares = ({ bifs, compatBifs }: Module): boolean =>
      !!bif && !!(bifs?.includes(bif) || compatBifs?.includes(bif));
    return this.loaded.some((module) => declares(module) && isSelfContained(module));
  }

  get modules(): readonly Module[] {
    return this.whole().loaded;
  }

  get bifs(): ReadonlyMap<string, Bif> {
    return this.whole().bifIndex;
  }

  get components(): ReadonlyMap<string, Component> {
    return this.whole().componentIndex;
  }

  get classSources(): ReadonlyMap<string, string> {
    return this.sourceIndex;
  }

  get classes(): ReadonlyMap<string, NativeClass> {
    const { modules } = this;
    return (this.classIndex ??= new Map(
      modules.flatMap(classesOf).map((native) => [native.name.toLowerCase(), native]),
    ));
  }

  /** The member declared for exactly this type. */
  memberOfType(foldedName: string, typeName: string): Member | undefined {
    return this.members.get(foldedName)?.get(typeName);
  }

  findMember(foldedName: string, receiver: Value): Member | undefined {
    const byType = this.members.get(foldedName);
    if (!byType) return undefined;
    const exact = byType.get(typeNameOf(receiver));
    if (exact) return exact;
    const match = RECEIVER_CASTS.find(([type, cast]) => byType.has(type) && cast(receiver) !== undefined);
    return match && byType.get(match[0]);
  }

  membersOf(receiver: Value): Member[] {
    const type = typeNameOf(receiver);
    return [...this.members.values()].flatMap((byType) => byType.get(type) ?? byType.get("any") ?? []);
  }

  private withModulesFor(foldedName: string): this {
    return this.deferred.some((module) => module.mayDeclare(foldedName)) ? this.whole() : this;
  }

  private whole(): this {
    if (this.deferred.length > 0) this.startOver((batch) => batch.map((each) => ("load" in each ? each.load() : each)));
    return this;
  }

  private startOver(change: (batch: (Module | DeferredModule)[]) => (Module | DeferredModule)[]): void {
    const batches = this.batches.map(change);
    this.batches = [];
    for (const index of [this.bifIndex, this.componentIndex, this.sourceIndex, this.memberIndex]) index.clear();
    for (const list of [this.loaded, this.deferred, this.unindexed]) list.length = 0;
    for (const batch of batches) this.add(...batch);
  }

  private addModule(module: Module): void {
    this.loaded.push(module);
    for (const bif of module.bifs ?? []) this.addBif(bif);
    for (const component of module.components ?? []) {
      for (const name of namesOf(component)) this.componentIndex.set(name.toLowerCase(), component);
    }
    this.classIndex = undefined;
    for (const [name, source] of Object.entries(module.classSources ?? {}))
      this.sourceIndex.set(name.toLowerCase(), source);
  }

  private addBif(bif: Bif): void {
    if (!bif.memberOnly) {
      this.bifIndex.set(bif.name.toLowerCase(), bif);
      bif.aliases?.forEach((alias) => this.bifIndex.set(alias.toLowerCase(), bif));
    }
    if (bif.member) this.unindexed.push(bif);
  }

  /** By folded name, then by type. */
  private get members(): Map<string, Map<string, Member>> {
    if (this.unindexed.length > 0) for (const bif of this.unindexed.splice(0)) this.addMembers(bif);
    return this.memberIndex;
  }

  private addMembers(bif: Bif): void {
    for (const form of memberFormsOf(bif)) {
      const name = form.name.toLowerCase();
      const position = form.receiver ? bif.params.findIndex((param) => param.name === form.receiver) : 0;
      const byType = this.memberIndex.get(name) ?? new Map<string, Member>();
      this.memberIndex.set(name, byType.set(form.on, { bif, form, position }));
    }
  }
}

/** A variable name, folded once. */
export interface Name {
  readonly folded: string;
  /**
   * Whether any function anywhere has had a local, argument or caught error by this name. Until one has, a lookup
   * can skip the chain of calls and go straight to `variables`. It is a hint only, so runtimes can share it.
   */
  mayBeLocal: boolean;
}

const names = new Map<string, Name>();

export function nameOf(spelling: string): Name {
  const folded = spelling.toLowerCase();
  let name = names.get(folded);
  if (!name) names.set(folded, (name = { folded, mayBeLocal: false }));
  return name;
}

export function markLocal(spelling: string): void {
  nameOf(spelling).mayBeLocal = true;
}

export interface FeatureState {
  /** Writes the state back to its XML. Runs before each save, and before its sheet is copied. */
  flush?(): void;
}

/** What features have parsed or indexed for one sheet or workbook, each made on first use. */
export class FeatureStates<Owner> {
  private readonly states = new Map<unknown, FeatureState>();

  constructor(private readonly owner: Owner) {}

  get<State extends object>(type: new (owner: Owner) => State): State {
    let state = this.states.get(type);
    if (!state) this.states.set(type, (state = new type(this.owner)));
    return state as State;
  }

  flush(): void {
    for (const state of this.states.values()) state.flush?.();
  }
}

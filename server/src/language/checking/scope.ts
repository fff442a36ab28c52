import { type RingDescription, ringText, symbolIndices } from "../values/ring";
import type { Type } from "../values/types";
import type { DefinedFunction } from "./functions";
import type { Term } from "./term";
import type { NamedRange } from "./variables";

export interface DeclaredRing {
  readonly kind: "ring";
  readonly name: string;
  readonly description: RingDescription;
  /** The generators of the field are numbered after the variables. */
  readonly variableIndices: ReadonlyMap<string, number>;
  /** As they are written, with their indices worked out. */
  readonly ranges?: readonly NamedRange[];
}

/** What a declaration with an error leaves behind. */
export const BROKEN = { kind: "broken" } as const;

export type CurrentRing = DeclaredRing | typeof BROKEN;
export type Binding = CurrentRing | DefinedFunction | { readonly kind: "value"; readonly term: Term };

/** The names that the statements so far have declared. */
export class Scope {
  ring: CurrentRing | undefined;
  private readonly bindings = new Map<string, Binding>();
  /** The later of a declaration and a ring's variable wins. */
  private readonly declaredSinceRing = new Set<string>();

  declare(name: string, binding: Binding): void {
    this.bindings.set(name, binding);
    this.declaredSinceRing.add(name);
  }

  enter(ring: CurrentRing): void {
    this.ring = ring;
    this.declaredSinceRing.clear();
  }

  /** Goes past a checked statement. */
  pass({ declares, enters }: { declares?: { name: string; binding: Binding }; enters?: CurrentRing }): void {
    if (declares) this.declare(declares.name, declares.binding);
    if (enters) this.enter(enters);
  }

  copy(): Scope {
    const copy = new Scope();
    copy.ring = this.ring;
    for (const entry of this.bindings) copy.bindings.set(...entry);
    for (const name of this.declaredSinceRing) copy.declaredSinceRing.add(name);
    return copy;
  }

  /** A copy in which another ring has been entered. */
  within(description: RingDescription): Scope {
    const copy = new Scope();
    let name = "";
    for (const [declared, binding] of this.bindings) {
      copy.declare(declared, binding);
      if (binding.kind === "ring" && binding.description === description) name = declared;
    }
    copy.enter({
      kind: "ring",
      name,
      description,
      variableIndices: symbolIndices(description),
    });
    return copy;
  }

  /** Undefined for a variable of the current ring, too. */
  lookUp(name: string): Binding | undefined {
    const isVariable = this.ring?.kind === "ring" && this.ring.variableIndices.has(name);
    return isVariable && !this.declaredSinceRing.has(name) ? undefined : this.bindings.get(name);
  }

  declarations(): ReadonlyMap<string, Binding> {
    return this.bindings;
  }
}

/** What a check has depended on. */
interface Reliance {
  readonly answers: Map<string, Binding | undefined>;
  /** It has read a part in another ring, where the answers are others. */
  hasLeftRing: boolean;
  /** It has gone through all declarations, which it does for a message. */
  sawEverything: boolean;
}

/** One statement's view of a scope. It records what was asked, so that the check can be reused while the answers stay. */
export class ScopeView {
  readonly ring: CurrentRing | undefined;

  constructor(
    private scope: Scope,
    /** The names that families and parameters bind. They hide all others. */
    private readonly locals: ReadonlyMap<string, Binding> = new Map(),
    /** How many slots those take. */
    readonly slots = 0,
    private readonly reliance: Reliance = { answers: new Map(), hasLeftRing: false, sawEverything: false },
  ) {
    this.ring = scope.ring;
  }

  /** The view in which these names are bound to the next slots. */
  binding(names: readonly { name: string; type: Type }[]): ScopeView {
    const locals = new Map(this.locals);
    for (const [i, { name, type }] of names.entries()) {
      const slot = this.slots + i;
      locals.set(name, { kind: "value", term: { kind: "bound", slot, reads: [slot], type, start: 0, end: 0 } });
    }
    return new ScopeView(this.scope, locals, this.slots + names.length, this.reliance);
  }

  /** The scope as it is now, for a text with these names that will be checked later. */
  snapshot(names: readonly string[]): Scope {
    for (const name of this.ring?.kind === "ring" ? this.ring.variableIndices.keys() : []) this.lookUp(name);
    // In another ring, a name that is a variable here would stand for what that hides.
    for (const name of names) this.reliance.hasLeftRing ||= !this.lookUp(name) && this.scope.declarations().has(name);
    return this.scope.copy();
  }

  /** For a check whose messages are thrown away. */
  quietly<T>(check: () => T): T {
    const { sawEverything } = this.reliance;
    try {
      return check();
    } finally {
      this.reliance.sawEverything = sawEverything;
    }
  }

  /** The view that `use` of another ring would give. */
  within(description: RingDescription): ScopeView {
    if (this.ring?.kind === "ring" && this.ring.description.key === description.key) return this;
    this.reliance.hasLeftRing = true;
    return new ScopeView(this.scope.within(description), this.locals, this.slots);
  }

  lookUp(name: string): Binding | undefined {
    const local = this.locals.get(name);
    if (local) return local;
    const binding = this.scope.lookUp(name);
    this.reliance.answers.set(name, binding);
    return binding;
  }

  variableIndex(name: string): number | undefined {
    return this.ring?.kind === "ring" && !this.lookUp(name) ? this.ring.variableIndices.get(name) : undefined;
  }

  declarations(): ReadonlyMap<string, Binding> {
    this.reliance.sawEverything = true;
    return this.scope.declarations();
  }

  /** `R = QQ[x, y]`. */
  ringText(ring: RingDescription): string {
    const declared = [this.ring, ...this.declarations().values()].find(
      (binding): binding is DeclaredRing => binding?.kind === "ring" && binding.description.key === ring.key,
    );
    return declared?.name ? `${declared.name} = ${ringText(ring)}` : ringText(ring);
  }

  /** Turns to `scope` if that gives the same answers, and says whether it does. */
  moveTo(scope: Scope): boolean {
    const { answers, hasLeftRing, sawEverything } = this.reliance;
    if (hasLeftRing || sawEverything || scope.ring !== this.ring) return false;
    for (const [name, binding] of answers) if (scope.lookUp(name) !== binding) return false;
    this.scope = scope;
    return true;
  }
}

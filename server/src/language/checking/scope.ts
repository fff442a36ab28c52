import { type RingDescription, ringText, symbolIndices } from "../values/ring";
import type { Term } from "./term";

export interface DeclaredRing {
  readonly kind: "ring";
  readonly name: string;
  readonly description: RingDescription;
  /** The generators of the field are numbered after the variables. */
  readonly variableIndices: ReadonlyMap<string, number>;
}

/** What a declaration with an error leaves behind. */
export const BROKEN = { kind: "broken" } as const;

export type CurrentRing = DeclaredRing | typeof BROKEN;
export type Binding = CurrentRing | { readonly kind: "value"; readonly term: Term };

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

/** One statement's view of a scope. It records what was asked, so that the check can be reused while the answers stay. */
export class ScopeView {
  readonly ring: CurrentRing | undefined;
  private readonly answers = new Map<string, Binding | undefined>();
  private sawEverything = false;

  constructor(private scope: Scope) {
    this.ring = scope.ring;
  }

  /** The view that `use` of another ring would give. */
  within(description: RingDescription): ScopeView {
    if (this.ring?.kind === "ring" && this.ring.description.key === description.key) return this;
    this.sawEverything = true;
    return new ScopeView(this.scope.within(description));
  }

  lookUp(name: string): Binding | undefined {
    const binding = this.scope.lookUp(name);
    this.answers.set(name, binding);
    return binding;
  }

  variableIndex(name: string): number | undefined {
    return this.ring?.kind === "ring" && !this.lookUp(name) ? this.ring.variableIndices.get(name) : undefined;
  }

  declarations(): ReadonlyMap<string, Binding> {
    this.sawEverything = true;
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
    if (this.sawEverything || scope.ring !== this.ring) return false;
    for (const [name, binding] of this.answers) if (scope.lookUp(name) !== binding) return false;
    this.scope = scope;
    return true;
  }
}

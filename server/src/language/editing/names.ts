// Which declaration a name stands for at some point of a file.
import { type Reading, readings, withoutSubscript } from "../checking/implicit-products";
import { Scope } from "../checking/scope";
import type { NamedRange } from "../checking/variables";
import type { Span } from "../problem";
import type { Placed } from "../script";
import type { RingDescription } from "../values/ring";

interface Declared {
  readonly name: string;
  readonly statement: Placed;
  /** Within the statement. For a variable between the ends of a range, all of the range. */
  readonly span: Span;
}

export interface RingDeclaration extends Declared {
  readonly kind: "ring";
  readonly variables: ReadonlyMap<string, VariableDeclaration>;
  readonly stems: ReadonlyMap<string, StemDeclaration>;
}

export interface VariableDeclaration extends Declared {
  readonly kind: "variable";
  readonly ring: RingDeclaration;
  /** -1 for a generator of the field. */
  readonly position: number;
  readonly range: NamedRange;
  /** Its range is not written out, as in `x_1..x_n`. */
  readonly isComputed?: boolean;
}

/** The `x` of `x_i`, which stands for all of a ring's variables `x_1`, `x_2`, ... */
export interface StemDeclaration extends Declared {
  readonly kind: "stem";
  readonly ring: RingDeclaration;
  /** That of its first variable. */
  readonly position: number;
}

/** A parameter of a function, or a name after `for`. */
export interface LocalDeclaration extends Declared {
  readonly kind: "local";
  readonly isParameter: boolean;
  /** Among those of its statement. */
  readonly position: number;
}

export type Declaration =
  RingDeclaration | VariableDeclaration | StemDeclaration | LocalDeclaration | (Declared & { readonly kind: "value" });

/** Follows the checker's scope from statement to statement, and adds where each name was declared. */
export class Names {
  ring: RingDeclaration | undefined;

  constructor(
    readonly scope = new Scope(),
    private readonly latest = new Map<string, Declaration>(),
    private readonly rings = new Map<RingDescription, RingDeclaration>(),
  ) {}

  /** The names inside an argument that is read in another ring. */
  within(description: RingDescription): Names {
    const names = new Names(this.scope.within(description), this.latest, this.rings);
    names.ring = this.rings.get(description);
    return names;
  }

  pass({ checked: { declares, enters } }: Placed, declaration: Declaration | undefined, used?: Declaration): void {
    if (declares) this.scope.declare(declares.name, declares.binding);
    if (declaration) this.latest.set(declaration.name, declaration);
    if (!enters) return;
    this.scope.enter(enters);
    const ring = declaration ?? used;
    this.ring = ring?.kind === "ring" ? ring : undefined;
    if (this.ring && enters.kind === "ring") this.rings.set(enters.description, this.ring);
  }

  lookUp(name: string): Declaration | undefined {
    return this.scope.lookUp(name) ? this.latest.get(name) : this.ring?.variables.get(name);
  }

  /** Also finds `x1` by `x₁`. */
  lookUpWord(word: string): Declaration | undefined {
    const exact = this.lookUp(word);
    if (exact) return exact;
    const unlowered = this.lookUp(withoutSubscript(word));
    return unlowered?.kind === "variable" ? unlowered : undefined;
  }

  /** The one way to read a word as a product of variables, if there is exactly one. */
  productIn(word: string, isVisible = (_variable: string) => true): Reading | undefined {
    const variables = [...(this.ring?.variables.keys() ?? [])];
    const [reading, other] = readings(
      word,
      variables,
      (name) => this.lookUp(name)?.kind === "variable" && isVisible(name),
    );
    return other ? undefined : reading;
  }

  /** The variables, then the other names from the latest back. */
  visible(): Declaration[] {
    const named = [...this.latest.values()].sort((a, b) => b.statement.start - a.statement.start);
    return [...(this.ring?.variables.values() ?? []), ...named].filter((it) => this.lookUp(it.name) === it);
  }
}

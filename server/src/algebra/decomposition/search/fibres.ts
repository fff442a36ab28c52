// What random fibres over GF(p) show about the algebra A = K(u)[x]/I, by the argument of factor/algebraic/fibres.ts.
// Here they come from modular images of a basis that is never lifted, and also tell which unknowns to eliminate.
import { PrimeField } from "../../coefficients/prime-field";
import { fibreAt } from "../../factor/algebraic/fibres";
import { degreePattern } from "../../factor/degree-pattern";
import type { Workspace } from "../../groebner/engine";
import { minimalPolynomial } from "../../groebner/quotient-algebra";
import type { Polynomial } from "../../polynomial/polynomial";
import type { PolynomialRing } from "../../polynomial/ring";
import { Random } from "../../random";
import type { Extension } from "./extension";

const MOST_FIBRES = 12;
/** Gives up after this many fibres in a row that rule nothing out. */
const PATIENCE = 5;

/** A minimal Gröbner basis over GF(p), in the unknowns alone. */
type Fibre = Polynomial<number>[];

export class Fibres<C> {
  private readonly fibres: (Fibre | undefined)[] = [];
  /** Whether a reduced fibre has been seen, so that A is a product of separable fields. */
  isSeparable = false;

  constructor(private readonly extension: Extension<C>) {}

  proveField(): boolean {
    const { degree } = this.extension;
    return degree === 1 || leaveNoFactor(degree, (k) => this.patternOfForm(k));
  }

  proveReduced(): boolean {
    return this.extension.degree === 1 || [0, 1].some((k) => this.patternOfForm(k) !== undefined);
  }

  /** The unknowns whose minimal polynomials look reducible, or generate A; the cheapest to eliminate come first. */
  promisingUnknowns(): number[] {
    const { unknowns, degree } = this.extension;
    const ranked = unknowns.map((variable, i) => {
      const minimalAt = (k: number): number[] => this.minimalAt(k, (ring) => ring.variable(i));
      const first = minimalAt(0);
      const ownDegree = first.length > 0 ? first.length - 1 : degree;
      const isIdle =
        ownDegree < degree &&
        leaveNoFactor(ownDegree, (k) => this.pattern(k, k === 0 ? first : minimalAt(k), ownDegree));
      return { variable, ownDegree, isIdle };
    });
    return ranked
      .filter(({ isIdle }) => !isIdle)
      .sort((a, b) => a.ownDegree - b.ownDegree || b.variable - a.variable)
      .map(({ variable }) => variable);
  }

  private patternOfForm(k: number): number[] | undefined {
    const random = new Random(~k);
    const minimal = this.minimalAt(k, (ring) =>
      ring.sum(ring.indices.map((v) => ring.variable(v).scale(random.below(fieldOf(ring).p)))),
    );
    const pattern = this.pattern(k, minimal, this.extension.degree);
    this.isSeparable ||= pattern !== undefined;
    return pattern;
  }

  private pattern(k: number, minimal: number[], degree: number): number[] | undefined {
    const fibre = this.fibres[k];
    return fibre && minimal.length === degree + 1 ? degreePattern(minimal, fieldOf(fibre[0].ring)) : undefined;
  }

  /** Empty if the k-th fibre is degenerate, or not over a small prime field. */
  private minimalAt(k: number, element: (ring: PolynomialRing<number>) => Polynomial<number>): number[] {
    const { extension, fibres } = this;
    if (!(k in fibres))
      fibres[k] = extension.blocked.sample(k, [], (workspace) =>
        workspace.ring.field instanceof PrimeField
          ? (randomFibre(workspace, extension, k) as Fibre | undefined)
          : undefined,
      );
    const fibre = fibres[k];
    const f = fibre && element(fibre[0].ring);
    return fibre && f && !f.isZero() ? minimalPolynomial(f, fibre) : [];
  }
}

const fieldOf = (ring: PolynomialRing<number>): PrimeField => ring.field as PrimeField;

/** Whether the degree patterns of the fibres leave no room for a proper factor. */
export function leaveNoFactor(degree: number, patternAt: (k: number) => number[] | undefined): boolean {
  // Bit d says that there may be a factor of degree d.
  let possible = (1n << BigInt(degree)) - 2n;
  for (let k = 0, idle = 0; possible !== 0n && k < MOST_FIBRES && idle < PATIENCE; k++) {
    const sums = patternAt(k)?.reduce((reached, d) => reached | (reached << BigInt(d)), 1n) ?? possible;
    idle = (possible & sums) === possible ? idle + 1 : 0;
    possible &= sums;
  }
  return possible === 0n;
}

function randomFibre<C, D>(
  { ring, inputs }: Workspace<D>,
  extension: Extension<C>,
  seed: number,
): Polynomial<D>[] | undefined {
  const { parameters, unknowns, minimal } = extension;
  const random = new Random(seed);
  const point = new Map(parameters.map((variable) => [variable, ring.field.fromInteger(BigInt(random.next()))]));
  return fibreAt(
    minimal.map((index) => inputs[0][index]),
    unknowns,
    point,
  );
}

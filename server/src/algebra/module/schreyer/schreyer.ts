// Schreyer's resolution over GF(p) (Schönemann, section 4.2). The syzygies of a Gröbner basis are one themselves, in
// the induced order, so each is a single division and no pair reduces to zero in vain.
import type { PrimeField } from "../../coefficients/prime-field";
import { exponentOverflow } from "../../errors";
import type { Matrix } from "../../linear/matrix";
import type { PolynomialRing } from "../../polynomial/ring";
import { fromColumns } from "../columns";
import type { Complex } from "../complex";
import type { FreeModule, Vector } from "../free-module";
import { weightsOf } from "../grading";
import { compareLeads, type Lead, nextLevel } from "./frame";
import { type Level, minimalDegrees, minimalImages } from "./minimize";
import { Monomials } from "./monomials";
import { groupedByValue, rewrite } from "./rewriting";
import type { Terms } from "./rows";

/** Of the quotient of a free module by the submodule with this homogeneous, monic Gröbner basis. */
export function resolveBySchreyer(free: FreeModule<number>, basis: readonly Vector<number>[]): Complex<number> {
  const { ring } = free;
  const field = ring.field as PrimeField;
  const monomials = new Monomials(ring.size);
  const first = basis
    .map((vector) => ({
      position: free.position(vector, 0),
      lead: vector.leadingMonomial.slice(0, ring.size),
      degree: free.degree(vector),
      vector,
    }))
    .sort(compareLeads);
  let images = first.map(
    ({ vector }): Terms => ({
      coefficients: Int32Array.from(vector.coefficients),
      monomials: Int32Array.from(vector.coefficients, (_, t) => monomials.of(vector.exponents, t * vector.ring.size)),
      positions: Int32Array.from(vector.coefficients, (_, t) => free.position(vector, t)),
    }),
  );
  const levels: Level[] = [{ degrees: free.degrees, images: [] }];
  for (let leads: Lead[] = first; leads.length > 0; ) {
    levels.push({ degrees: leads.map(({ degree }) => degree), images });
    leads = nextLevel(leads, weightsOf(ring));
    if (leads.some(({ degree }) => degree >= 2 ** 31)) throw exponentOverflow();
    images = syzygiesOf(field, monomials, images, leads);
  }
  const degrees = minimalDegrees(field, levels).filter((level, i) => i === 0 || level.length > 0);
  let maps: Matrix<number>[] | undefined;
  return {
    degrees: degrees.with(0, [...free.degrees]),
    maps() {
      maps ??= matricesOf(ring, monomials, minimalImages(field, monomials, levels)).slice(0, degrees.length);
      return maps;
    },
  };
}

/** Terms that no leading term divides must cancel in the end, so they are dropped at once (Eröcal et al., 2016). */
function syzygiesOf(
  field: PrimeField,
  monomials: Monomials,
  images: readonly Terms[],
  leads: readonly Lead[],
): Terms[] {
  const divisors: number[][] = [];
  for (const [k, { positions }] of images.entries()) {
    divisors[positions[0]] ??= [];
    divisors[positions[0]].push(k);
  }
  const syzygies: Terms[] = new Array(leads.length);
  for (const group of groupedByValue(leads.map(({ degree }) => degree))) {
    const vectors = group.map((j) => ({ shift: monomials.of(leads[j].lead), terms: images[leads[j].position] }));
    // Taking the first divisor makes each syzygy lead as the frame says.
    const { columns, rows } = rewrite<{ index: number }>(field, monomials, vectors, (monomial, position) => {
      const index = divisors[position]?.find((k) => monomials.divides(images[k].monomials[0], monomial));
      if (index === undefined) return "drop";
      return { index, terms: images[index], shift: monomials.times(monomial, images[index].monomials[0], -1) };
    });
    for (const [k, row] of rows.entries()) {
      const [coefficients, shifts, positions] = [0, 1, 2].map(() => new Int32Array(row.columns.length + 1));
      [coefficients[0], shifts[0], positions[0]] = [1, vectors[k].shift, leads[group[k]].position];
      for (let t = 0; t < row.columns.length; t++) {
        const rule = columns[row.columns[t]].rule as { shift: number; index: number };
        coefficients[t + 1] = field.negate(row.coefficients[t]);
        shifts[t + 1] = rule.shift;
        positions[t + 1] = rule.index;
      }
      syzygies[group[k]] = { coefficients, monomials: shifts, positions };
    }
  }
  return syzygies;
}

function matricesOf(
  ring: PolynomialRing<number>,
  monomials: Monomials,
  kept: readonly Map<number, Terms>[],
): Matrix<number>[] {
  return kept.map((targets, i) => {
    const rowOf = new Map([...targets.keys()].map((position, row) => [position, row]));
    const columns = [...(kept[i + 1]?.values() ?? [])].map((image) => {
      const column = new Array(targets.size).fill(ring.zero);
      for (const terms of groupedByValue(Array.from(image.positions))) {
        const exponents = new Int32Array(terms.length * ring.size);
        for (let k = 0; k < exponents.length; k++)
          exponents[k] = monomials.exponent(image.monomials[terms[(k / ring.size) | 0]], k % ring.size);
        const coefficients = terms.map((t) => image.coefficients[t]);
        column[rowOf.get(image.positions[terms[0]]) as number] = ring.fromTerms(coefficients, exponents);
      }
      return column;
    });
    return fromColumns(ring, targets.size, columns);
  });
}

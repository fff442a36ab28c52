import { QQ, rational } from "../../algebra/coefficients/rationals";
import { sameExponents } from "../../algebra/polynomial/monomial";
import { Refusal } from "../problem";
import type { Live, Operator, Polynomial } from "../values/live";
import { coefficientOf } from "../values/ring";
import type { Engine } from "./operation";

/** Ideals are equal as ideals, lists of ideals as multisets, and other lists entry by entry. */
export function areEqual(engine: Engine, left: Live, right: Live): boolean {
  const [a, b] = [widen(engine, left, right), widen(engine, right, left)];
  const same = (f: Polynomial, g: Polynomial): boolean => engine.representative(f.subtract(g)).isZero();
  if (a.kind === "boolean" && b.kind === "boolean") return a.value === b.value;
  if (a.kind === "number" && b.kind === "number") return QQ.equals(a.value, b.value);
  if (a.kind === "polynomial" && b.kind === "polynomial") return same(a.value, b.value);
  if (a.kind === "ideal" && b.kind === "ideal") return engine.idealsEqual(a.value, b.value);
  if (a.kind === "series" && b.kind === "series") {
    return a.dimension === b.dimension && a.numerator.join(";") === b.numerator.join(";");
  }
  if (a.kind === "matrix" && b.kind === "matrix") {
    const [A, B] = [a.value, b.value];
    const isAlike = A.rowCount === B.rowCount && A.columnCount === B.columnCount;
    return isAlike && A.rows.every((row, i) => row.every((f, j) => same(f, B.rows[i][j])));
  }
  if (a.kind === "betti" && b.kind === "betti") {
    // A table over a local ring may have its totals alone.
    const hasRows = a.rows.length > 0 && b.rows.length > 0;
    return a.totals.join() === b.totals.join() && (!hasRows || JSON.stringify(a.rows) === JSON.stringify(b.rows));
  }
  if (a.kind === "map" && b.kind === "map") {
    return a.plain.target.key === b.plain.target.key && a.value.images.every((f, i) => same(f, b.value.images[i]));
  }
  if (a.kind === "operator" && b.kind === "operator") {
    const isAlike = ({ orders, coefficient }: Operator[number], i: number): boolean =>
      sameExponents(orders, b.terms[i].orders) && same(coefficient, b.terms[i].coefficient);
    return a.terms.length === b.terms.length && a.terms.every(isAlike);
  }
  if (a.kind === "resolution" && b.kind === "resolution") {
    throw new Refusal("wrong-type", "Resolutions cannot be compared, but their Betti tables can.");
  }
  if (a.kind === "list" && b.kind === "list") return listsEqual(engine, a.items, b.items);
  return a.kind === "infinity" && b.kind === "infinity";
}

/** What `value` stands for when it is compared with `other`. */
function widen(engine: Engine, value: Live, other: Live): Live {
  switch (value.kind) {
    case "number": {
      if (other.kind === "factorization") return widen(engine, value, widen(engine, other, value));
      if (other.kind !== "polynomial" && other.kind !== "ideal") return value;
      const { ring } = other.value;
      return widen(engine, { kind: "polynomial", value: ring.constant(coefficientOf(ring.field, value.value)) }, other);
    }
    case "factorization":
      return widen(engine, { kind: "polynomial", value: value.expanded }, other);
    case "polynomial":
      return other.kind === "ideal" ? { kind: "ideal", value: engine.idealOf(value.value.ring, [value.value]) } : value;
    case "decomposition":
      return list(value.components, ({ primary }) => ({ kind: "ideal", value: primary }));
    case "moduleDecomposition":
      return list(value.components, ({ primary }) => ({ kind: "matrix", value: primary }));
    case "betti":
      return other.kind === "betti"
        ? value
        : list(value.totals, (n) => ({ kind: "number", value: rational(BigInt(n)) }));
    case "matrix":
      if (other.kind === "matrix") return value;
      return list(value.value.rows, (row) => list(row, (entry) => ({ kind: "polynomial", value: entry })));
    default:
      return value;
  }
}

const list = <T>(items: readonly T[], wrap: (item: T) => Live): Live => ({ kind: "list", items: items.map(wrap) });

function listsEqual(engine: Engine, left: readonly Live[], right: readonly Live[]): boolean {
  if (left.length !== right.length) return false;
  const areIdeals = [left, right].some((items) => items.every((item) => item.kind === "ideal"));
  if (!areIdeals) return left.every((item, i) => areEqual(engine, item, right[i]));
  const unmatched = [...right];
  return left.every((item) => {
    const match = unmatched.findIndex((other) => areEqual(engine, item, other));
    return match >= 0 && unmatched.splice(match, 1).length > 0;
  });
}

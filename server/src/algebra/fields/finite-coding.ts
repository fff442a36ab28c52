// The arithmetic with which F4 runs over B[a]/(m), for a finite B.
import { type Coding, coordinateCoding, logarithmCoding, MOST_WORDS, transported } from "../coefficients/coding";
import type { Field } from "../coefficients/field";
import { PrimeField } from "../coefficients/prime-field";
import type { Dense } from "../factor/dense/dense-ring";
import { LARGEST_TABLE, ZechField } from "../factor/dense/galois-field";

/** A field with an isomorphism onto one with tables. */
export interface Tabled<C> {
  readonly tables: ZechField;
  to(element: C): number;
  from(image: number): C;
}

/** Up to this degree coordinates are as quick as tables, which would have to be built. */
const LOW_DEGREE = 3;

/** Undefined unless B is GF(p) and the extension is small. */
export function tabledExtension<B>(base: Field<B>, minimal: Dense<B>): Tabled<Dense<B>> | undefined {
  if (!(base instanceof PrimeField) || minimal.length <= 2) return undefined;
  const size = base.characteristic ** BigInt(minimal.length - 1);
  if (size > LARGEST_TABLE) return undefined;
  const tables = new ZechField(base, minimal as Dense, Number(size));
  const elements = new Map<number, Dense>();
  const tabled: Tabled<Dense> = {
    tables,
    to: (element) => tables.pack(element),
    from: (image) => elements.get(image) ?? (elements.set(image, tables.unpack(image)).get(image) as Dense),
  };
  return tabled as Tabled<unknown> as Tabled<Dense<B>>;
}

/** `own` and `below` give the tables of the extension and of B, if they have them. */
export function extensionCoding<B>(
  base: Field<B>,
  minimal: Dense<B>,
  own: () => Tabled<Dense<B>> | undefined,
  below: () => Tabled<B> | undefined,
): Coding<Dense<B>> | undefined {
  const reduction = minimal.slice(0, -1).map((c) => base.negate(c));
  const tabled = reduction.length > LOW_DEGREE ? own() : undefined;
  if (tabled) return transported(logarithmCoding(tabled.tables), tabled.to, tabled.from);
  if (reduction.length > MOST_WORDS) return undefined;
  if (base instanceof PrimeField || base instanceof ZechField)
    return coordinateCoding(
      base instanceof PrimeField ? base.p : base,
      reduction as Dense,
    ) as Coding<unknown> as Coding<Dense<B>>;
  const lower = below();
  if (!lower) return undefined;
  return transported(
    coordinateCoding(lower.tables, reduction.map(lower.to)),
    (element) => element.map(lower.to),
    (image) => image.map(lower.from),
  );
}

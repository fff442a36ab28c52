// Substitution, which may lead to another ring. What is not replaced goes to the symbol of the same name.
import type { Rational } from "../../coefficients/rationals";
import { UndefinedError } from "../../errors";
import { abbreviated } from "../../polynomial/format";
import { asGenerated } from "../../polynomial/generated-field";
import { coefficientsIn } from "../../polynomial/transform";
import { kindOf } from "../kind-of";
import type { Polynomial, Ring, RingIdeal } from "../ring-kind";
import { representative } from "./arithmetic";
import { exactQuotient } from "./division";
import { requireUnitsKept } from "./maps";

/** A variable or a generator of the field, and what replaces it. */
export type Replacement = readonly [symbol: Polynomial, value: Polynomial];

export interface Substitution {
  polynomial(f: Polynomial): Polynomial;
  /** Where coefficients are reduced or parameters replaced, this is the ideal of the images of the given generators. */
  ideal(I: RingIdeal): RingIdeal;
}

const namesOf = ({ names, field }: Ring): string[] => [...names, ...(asGenerated(field)?.symbols.names ?? [])];

function symbolNamed(ring: Ring, name: string): Polynomial | undefined {
  const index = namesOf(ring).indexOf(name);
  if (index < ring.size) return index < 0 ? undefined : ring.variable(index);
  const generated = asGenerated(ring.field);
  return generated && ring.constant(generated.elementOf(generated.symbols.variable(index - ring.size)));
}

function nameOf(symbol: Polynomial): string {
  const { ring } = symbol;
  const candidates = symbol.isConstant() ? namesOf(ring).slice(ring.size) : [ring.names[symbol.support()[0]]];
  const name = candidates.find((it) => symbolNamed(ring, it)?.equals(symbol));
  if (name) return name;
  throw new UndefinedError(`only a variable or a parameter can be replaced, and \`${abbreviated(symbol)}\` is neither`);
}

/** Refuses one that is not a function on the source: it must respect the modulus and the relations of the field. */
export function substitution(source: Ring, target: Ring, replacements: readonly Replacement[]): Substitution {
  const images = new Map<string, Polynomial | undefined>();
  for (const [symbol, value] of replacements) {
    const name = nameOf(symbol);
    if (images.has(name)) throw new UndefinedError(`\`${name}\` is given two values`);
    images.set(name, value);
  }
  const generated = asGenerated(source.field);
  const keepsField = source.field.name === target.field.name && !generated?.symbols.names.some((it) => images.has(it));

  function imageOf(name: string): Polynomial {
    const image = images.get(name) ?? symbolNamed(target, name);
    if (!image) throw new UndefinedError(`the other ring has no variable \`${name}\``);
    images.set(name, image);
    return image;
  }

  /** By Horner's rule in one variable after another. */
  function evaluated(f: Polynomial, ofCoefficient: (c: unknown) => Polynomial): Polynomial {
    if (f.isConstant()) return f.isZero() ? target.zero : ofCoefficient(f.leadingCoefficient);
    const [variable] = f.support();
    const image = imageOf(f.ring.names[variable]);
    const parts = [...coefficientsIn(f, variable)].sort(([a], [b]) => b - a);
    return parts.reduce((sum, [exponent, coefficient], i) => {
      const step = exponent - (parts[i + 1]?.[0] ?? 0);
      return sum.add(evaluated(coefficient, ofCoefficient)).multiply(image.pow(step));
    }, target.zero);
  }

  function fraction(numerator: Polynomial, denominator: Polynomial, written: () => string): Polynomial {
    if (denominator.equals(target.one)) return numerator;
    try {
      return exactQuotient(numerator, denominator);
    } catch (error) {
      if (!(error instanceof UndefinedError)) throw error;
      throw new UndefinedError(`the coefficient \`${written()}\` has no image, since its denominator has no inverse`);
    }
  }

  /** Of ZZ, QQ or GF(p). */
  function ofNumber(c: unknown): Polynomial {
    if (typeof c !== "object") return target.integer(c as number | bigint);
    const { numerator, denominator } = c as Rational;
    return fraction(target.integer(numerator), target.integer(denominator), () => `${numerator}/${denominator}`);
  }

  function ofCoefficient(c: unknown): Polynomial {
    if (keepsField) return target.constant(c);
    if (!generated) return ofNumber(c);
    const [top, bottom] = generated.cleared([c, generated.one]).map((part) => evaluated(part, ofNumber));
    return fraction(top, bottom, () => abbreviated(source.constant(c)));
  }

  const requireZero = (image: Polynomial, what: string): void => {
    if (!representative(image).isZero())
      throw new UndefinedError(`this substitution is not well defined: \`${what}\` is zero, but its image is not`);
  };
  if (!keepsField) {
    requireZero(target.integer(source.field.characteristic), `${source.field.characteristic}`);
    for (const relation of generated?.relations ?? [])
      requireZero(evaluated(relation, ofNumber), abbreviated(relation));
  }
  const polynomial = (f: Polynomial): Polynomial => evaluated(f, ofCoefficient);
  const { modulus } = kindOf(source);
  for (const f of modulus) requireZero(polynomial(f), abbreviated(f));

  // A polynomial is one in a localization too, but an ideal, or a class modulo one, is given only up to units.
  function requireUnits(): void {
    if (!source.order.local) return;
    const known = source.names.map((name) => images.get(name) ?? symbolNamed(target, name) ?? target.zero);
    requireUnitsKept({ source, target, images: known });
  }
  if (modulus.length > 0) requireUnits();
  return {
    polynomial,
    ideal({ generators }) {
      requireUnits();
      return kindOf(target).ideal(generators.map(polynomial));
    },
  };
}

// Checking a decomposition of a submodule, as one of an ideal. With a variable e_i for each row, a submodule Q of F becomes
// the ideal ann(F/Q) + Q·e + (e)², whose quotient is Nagata's idealization of F/Q over R/ann(F/Q). Its associated primes
// are the P + (e) for those of F/Q, and the passage keeps intersections and inclusions.

import { isAtOrigin } from "../../local/orders";
import { columnsOf } from "../../module/columns";
import { block, grevlex, negated } from "../../polynomial/order";
import { moveTo, specialize } from "../../polynomial/transform";
import type { Verification } from "../../proof/verify";
import { kindOf } from "../kind-of";
import { QuotientRing } from "../quotient";
import type { Matrix, Polynomial, Ring, RingIdeal } from "../ring-kind";
import type { ModuleComponent } from "./module-primes";
import { verify } from "./verification";

/** The new variables will be nilpotent, so it is all one whether they are local. */
function withMoreVariables(ring: Ring, count: number): Ring {
  const { order } = ring;
  const graded = grevlex(ring.size + count);
  const cover = ring.extended(
    !order.local ? graded : isAtOrigin(order) ? negated(graded) : block([order, grevlex(count)]),
  );
  const modulus = kindOf(ring).modulus.map((f) => moveTo(cover, f));
  return modulus.length > 0 ? new QuotientRing(kindOf(cover).ideal(modulus)) : cover;
}

export function verifyModule(M: Matrix, components: readonly ModuleComponent[]): Verification {
  const kind = kindOf(withMoreVariables(M.ring, M.rowCount));
  const { base, modulus } = kind;
  const e = M.rows.map((_, i) => base.ring.variable(M.ring.size + i));
  const squares = e.flatMap((a, i) => e.slice(i).map((b) => a.multiply(b)));
  const origin = new Map(e.map((_, i) => [M.ring.size + i, base.ring.field.zero]));
  const idealOf = (generators: readonly Polynomial[]): RingIdeal =>
    kind.ideal(generators.map((f) => moveTo(kind.ring, f)));
  const idealized = (Q: Matrix): RingIdeal => {
    const forms = columnsOf(Q).map((column) =>
      base.ring.sum(column.map((f, i) => moveTo(base.ring, f).multiply(e[i]))),
    );
    const multiples = base.exactIdeal([...forms, ...squares, ...modulus]).quotient(base.exactIdeal(e));
    const annihilator = multiples.generators.map((f) => specialize(f, origin));
    return idealOf([...annihilator, ...forms, ...squares]);
  };
  const claims = components.map(({ primary, prime, embedded }) => ({
    primary: idealized(primary),
    prime: idealOf([...prime.generators, ...e]),
    embedded,
  }));
  const { proved, failure, ...rest } = verify(idealized(M), claims);
  return { ...rest, proved: proved.map(forSubmodules), failure: failure && forSubmodules(failure) };
}

const forSubmodules = (sentence: string): string =>
  sentence
    .replace("to the ideal", "to the submodule")
    .replace("Each component and its prime have", "The annihilator of each component's cokernel and its prime have");

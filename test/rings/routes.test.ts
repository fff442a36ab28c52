// Two ways to one answer: a shortcut and the definition, a ring and the polynomial ring that it comes from.
import { describe, expect, it } from "vitest";
import { Matrix } from "../../server/src/algebra/linear/matrix";
import { moveMatrix } from "../../server/src/algebra/module/columns";
import { moveTo } from "../../server/src/algebra/polynomial/transform";
import * as functions from "../../server/src/language/builtins/engine";
import { declared } from "../support/rings";
import { RINGS, SEEDS, samples } from "./kinds";
import { SHORTCUTS } from "./shortcuts";

const engine = { ...functions };

/** Each is made anew, so that it knows nothing yet. */
function inputs(ring, seed, { ideal, read, ring: own } = declared(ring.over, ring.modulus)) {
  const { f, g, ...ideals } = samples(ring, seed);
  const matrix = (...rows) => new Matrix(own, rows.map(read));
  return {
    ...Object.fromEntries(Object.entries(ideals).map(([name, text]) => [name, ideal(text)])),
    f: read(f)[0],
    M: matrix(`${f}, y, 0, y*(${f})`, `z, x - z, y^2, y*z + y^2`),
    N: matrix(`${f}, y`, "z^2, x + 1"),
    E: matrix("x^2, x*y, 0", "0, z, z*(z - 1)"),
    G: matrix("x, y, x + y, 0", "y*z, x^2, x^2 + y*z, z^3"),
  };
}

it("knows every shortcut", () => {
  const names = Object.keys(engine).filter((name) => engine[name].shortcut);
  expect(Object.keys(SHORTCUTS).sort()).toEqual(names.sort());
});

const compared = new Set();

describe.each(RINGS)("$title", (ring) => {
  it.each(SEEDS)("has shortcuts that agree with the definitions, for seed %i", (seed) => {
    for (const [name, { operands, agree }] of Object.entries(SHORTCUTS)) {
      const { definition, shortcut } = engine[name];
      for (const given of operands(inputs(ring, seed))) {
        const quick = shortcut(...given);
        if (quick === undefined) continue;
        compared.add(name);
        expect(agree(quick, definition(...given), ...given), name).toBe(true);
      }
    }
  });

  it.each(SEEDS)("answers a question alone as it does after the others, for seed %i", (seed) => {
    const questions = [
      (I) => engine.inRadical(I.ring.variable(1), I),
      (I) => engine.shortGenerators(I).join(),
      (I) =>
        engine
          .saturate(I, I.kind.ideal([I.ring.variable(0)]))
          .basis()
          .join(),
      (I) => engine.radical(I).generators.join(),
      (I) => engine.decompose(I).map(({ primary }) => primary.generators.join()),
      ...["isPrime", "isRadical", "isGorenstein", "codimension", "nilpotencyIndex"].map((name) => engine[name]),
    ];
    const { I } = inputs(ring, seed);
    for (const ask of questions.toReversed()) ask(I);
    expect(questions.map((ask) => ask(I))).toEqual(questions.map((ask) => ask(inputs(ring, seed).I)));
  });
});

it("has compared every shortcut in some ring", () => {
  expect([...compared].sort()).toEqual(Object.keys(SHORTCUTS).sort());
});

describe.each(RINGS.filter(({ like }) => like.includes("quotient") || like.includes("local")))("$title", (ring) => {
  it.each(SEEDS)("answers as the polynomial ring does about the preimage's part at the origin, for seed %i", (seed) => {
    const above = declared(ring.over.replace(/ order.*/, ""));
    const own = inputs(ring, seed);
    const given = inputs(ring, seed, above);
    const modulus = ring.modulus ? above.read(ring.modulus) : [];
    // The components that are kept meet the zeros of the local variables. At the origin of a field, that is `localize`.
    const fibre = (own.I.ring.order.local ?? []).map((x) => above.ring.variable(x));
    const kept = (A) =>
      fibre.length === 3 && !above.ring.field.hasNonUnits
        ? engine.localize(A, given.P)
        : engine.intersect(
            above.ring,
            A.components().flatMap(({ primary, prime }) => (engine.plus(prime, fibre).isUnit() ? [] : primary)),
          );
    const whole = (A) => kept(engine.plus(A, modulus));
    const up = (I) =>
      whole(
        engine.idealOf(
          above.ring,
          I.generators.map((f) => moveTo(above.ring, f)),
        ),
      );
    const basisOf = (A) => A.basis().join();
    // Under the mixed order, components that miss the fibre may stay too.
    const sameAs = (I, A) => expect(basisOf(up(I))).toBe(basisOf(kept(A)));
    const [A, B] = [whole(given.I), whole(given.J)];

    sameAs(engine.radical(own.I), engine.radical(A));
    sameAs(engine.intersect(own.I.ring, [own.I, own.J]), engine.intersect(above.ring, [A, B]));
    sameAs(engine.quotient(own.I, own.J), engine.quotient(A, B));
    sameAs(engine.saturate(own.I, own.J), engine.saturate(A, B));
    sameAs(engine.annihilator(own.M), engine.annihilator(moveMatrix(above.ring, engine.spanAbove(own.M))));
    if (ring.like.includes("mixed")) return;
    sameAs(engine.equidimensionalHull(own.I), engine.equidimensionalHull(A));
    sameAs(engine.eliminate(own.I, [0]), engine.plus(engine.eliminate(A, [0]), modulus));
    expect(engine.associatedPrimes(own.I).map(up).map(basisOf).sort()).toEqual(
      engine.associatedPrimes(A).map(basisOf).sort(),
    );
    for (const name of ["isPrime", "isPrimary", "isRadical", "isUnmixed", "isIrreducible", "nilpotencyIndex"])
      expect(engine[name](own.I), name).toBe(engine[name](A));
    expect(own.I.dimension()).toBe(A.dimension());
    expect(engine.inRadical(own.f, own.I)).toBe(engine.inRadical(given.f, A));
    expect(engine.contains(own.J, own.f)).toBe(engine.contains(B, given.f));
  });
});

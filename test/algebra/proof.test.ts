import { describe, expect, it } from "vitest";
import { irreducibleDecomposition } from "../../server/src/algebra/decomposition/irreducible/decompose";
import { Ideal } from "../../server/src/algebra/ideal/ideal";
import { IntegerIdeal } from "../../server/src/algebra/integers/integer-ideal";
import { verify as verifyOverIntegers } from "../../server/src/algebra/proof/integers";
import { verify } from "../../server/src/algebra/proof/verify";
import { idealOf } from "../support/ideals";
import { ringOf } from "../support/polynomials";
import { declared } from "../support/rings";

/** Why a decomposition is false. Each part is its primary ideal, its prime, and whether it is marked embedded. */
function failure(ringText, text, parts, definition?) {
  const { ring, read } = declared(ringText);
  const overIntegers = ringText.startsWith("ZZ[");
  const ideal = (list) => (overIntegers ? new IntegerIdeal(ring, read(list)) : Ideal.of(ring, read(list)));
  const components = parts.map(([q, p = q, embedded = false]) => ({ primary: ideal(q), prime: ideal(p), embedded }));
  return (overIntegers ? verifyOverIntegers : verify)(ideal(text), components, definition).failure;
}

describe("an irreducible decomposition", () => {
  it.each(["x^2, x*y, y^2", "x^3, x^2*y, x*y^2", "(x^2 + 1)^2, (x^2 + 1)*(y - z), (y - z)^2"])(
    "of (%s) passes",
    (text) => {
      const ideal = idealOf(ringOf(0, "x y z"), text);
      expect(verify(ideal, irreducibleDecomposition(ideal), "irreducible").failure).toBeUndefined();
    },
  );

  it.each([
    ["QQ[x, y]", "y"],
    ["ZZ[x]", "2"],
  ])("in %s may repeat a prime, but has no reducible or needless part", (ring, y) => {
    const [square, prime] = [`x^2, x*${y}, ${y}^2`, `x, ${y}`];
    const parts = [`x^2, ${y}`, `x, ${y}^2`, `x + ${y}, ${y}^2`].map((q) => [q, prime]);
    expect(failure(ring, square, parts.slice(0, 2), "irreducible")).toBeUndefined();
    expect(failure(ring, square, parts.slice(0, 2))).toMatch(/repeats a prime/);
    expect(failure(ring, square, parts, "irreducible")).toMatch(/1 is redundant/);
    expect(failure(ring, square, [[square, prime]], "irreducible")).toMatch(/1 is not irreducible/);
  });
});

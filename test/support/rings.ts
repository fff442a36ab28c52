// Rings as the language declares them.
import { QuotientRing } from "../../server/src/algebra/rings/quotient";
import * as engine from "../../server/src/language/builtins/engine";
import { readScript } from "../../server/src/language/script";
import { generatorPower, ringOf, symbolIndices } from "../../server/src/language/values/ring";
import { polys } from "./polynomials";

/** `declared("QQ(t)[x, y]", "x*y")` is the quotient by x*y. `read` knows the generators of the field too. */
export function declared(text, modulus?) {
  const { description } = readScript(`ring R = ${text}`).statements[0].checked.enters;
  const cover = ringOf(description);
  const constants = Object.fromEntries(
    [...symbolIndices(description)].slice(cover.size).map(([name], i) => [name, generatorPower(cover.field, i, 1)]),
  );
  const ring = modulus ? new QuotientRing(engine.idealOf(cover, polys(cover, modulus, constants))) : cover;
  const read = (list) => polys(ring, list, constants);
  return { ring, engine, read, constants, ideal: (list) => engine.idealOf(ring, read(list)) };
}

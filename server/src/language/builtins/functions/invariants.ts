import type { HilbertSeries } from "../../../algebra/monomial-ideal/hilbert-series";
import type { Ideal, Matrix } from "../../values/live";
import { ringOf } from "../../values/ring";
import type { Series } from "../../values/value";
import { wholeNumber } from "../numbers";
import { type Builtin, builtin, computed, type Engine, RING_IN_T } from "../operation";

const seriesOf = (engine: Engine, module: Ideal | Matrix): HilbertSeries =>
  "rows" in module ? engine.moduleHilbertSeries(module) : engine.hilbertSeries(module);

export const INVARIANTS: readonly Builtin[] = [
  builtin(
    "dim(I)",
    "The Krull dimension of R/I, or of a matrix's cokernel; -1 if that is zero.",
    computed(["module"], "integer", (engine, module) =>
      "rows" in module ? engine.moduleDimension(module) : module.dimension(),
    ),
  ),
  builtin(
    "codim(I)",
    "The height of I; infinity for the whole ring.",
    computed(["ideal"], "integer", (engine, I) => engine.codimension(I)),
  ),
  builtin(
    "depth(I)",
    "The depth of R/I or of a matrix's cokernel: at the origin if it is graded or the ring local, and otherwise the least at any maximal ideal. It is infinity for zero.",
    computed(["module"], "integer", (engine, module) => engine.depth(module)),
  ),
  builtin(
    "degree(I)",
    "The degree of the affine scheme of I or of a matrix's cokernel, or the total degree of a polynomial (-1 for 0). With degree(f, x) or degree(f, [x, y]), in these variables only.",
    [
      computed(["polynomial", "variables"], "integer", (engine, f, variables) => engine.degreeIn(f, variables)),
      computed(["polynomial"], "integer", (engine, f) => engine.totalDegree(f)),
      computed(["module"], "integer", (engine, module) =>
        "rows" in module ? engine.moduleDegree(module) : engine.degree(module),
      ),
    ],
  ),
  builtin(
    "vectorSpaceDim(I)",
    "The dimension of R/I as a vector space, which may be infinity.",
    computed(["ideal"], "integer", (engine, I) => engine.vectorSpaceDimension(I) ?? Infinity),
  ),
  builtin(
    "independentSet(I)",
    "A largest list of variables that are algebraically independent modulo I.",
    computed(["ideal"], "polynomials", (engine, I) => engine.independentSet(I).map((i) => I.ring.variable(i))),
  ),
  builtin(
    "hilbertSeries(I)",
    "The Hilbert series in t of R/I or of a matrix's cokernel. If that is not graded, the series of its leading terms under grevlex.",
    computed(["module"], "series", (engine, module): Series => {
      const series = seriesOf(engine, module);
      return { kind: "series", numerator: series.reducedNumerator(), dimension: Math.max(0, series.dimension) };
    }),
  ),
  builtin(
    "hilbertFunction(I, d)",
    "The coefficient of t^d in the Hilbert series: for a homogeneous ideal, the dimension of R/I in degree d.",
    computed(["module", "number"], "integer", (engine, module, d) =>
      seriesOf(engine, module).coefficient(wholeNumber(d)),
    ),
  ),
  builtin(
    "hilbertPolynomial(I)",
    "The polynomial in QQ[t] that the coefficients of the Hilbert series follow in the end.",
    computed(["module"], "polynomialInT", (engine, module) => {
      const coefficients = seriesOf(engine, module).hilbertPolynomial();
      return ringOf(RING_IN_T).fromTerms(coefficients, Int32Array.from(coefficients.keys()));
    }),
  ),
  builtin(
    "nilpotencyIndex(I)",
    "The least e for which radical(I)^e lies inside I; 0 for the whole ring.",
    computed(["ideal"], "integer", (engine, I) => engine.nilpotencyIndex(I)),
  ),
  builtin(
    "milnorNumber(f)",
    "The colength at the origin of the partial derivatives of f, under any order. It may be infinity.",
    computed(["polynomial"], "integer", (engine, f) => engine.milnorNumber(f) ?? Infinity),
  ),
  builtin(
    "tjurinaNumber(f)",
    "The colength at the origin of f and its partial derivatives, under any order. It may be infinity.",
    computed(["polynomial"], "integer", (engine, f) => engine.tjurinaNumber(f) ?? Infinity),
  ),
  builtin(
    "tangentCone(I)",
    "The ideal of the lowest forms of the elements of I, which defines the tangent cone at the origin.",
    computed(["ideal"], "ideal", (engine, I) => engine.tangentCone(I)),
  ),
];

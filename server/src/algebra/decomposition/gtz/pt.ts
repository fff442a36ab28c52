// Algorithm PT of Gianni, Trager and Zacharias (proposition 4.3): I is prime if J = I ∩ K[x_2, ..., x_n] is, and I is
// the contraction of a prime ideal (f) of K'[x_1], where K' is the field of fractions of K[x_2, ..., x_n]/J.
// One lex basis gives every J, so the recursion runs from the last variable up.
import type { Ideal } from "../../ideal/ideal";
import { sameLeads, saturateBy } from "../../ideal/saturation";
import type { Polynomial } from "../../polynomial/polynomial";
import { coefficientsIn } from "../../polynomial/transform";
import { basisElements } from "../search/function-field";
import { factorsOver, inLexOrder, type Tower, withFloor } from "./tower";

export function isPrimeByGtz<C>({ graded }: Ideal<C>): boolean {
  if (graded.isUnit()) return false;
  const { indices } = graded.ring;
  const lex = inLexOrder(graded, indices, []);
  const mainVariables = lex.leads().map((m) => m.findIndex((exponent) => exponent > 0));
  let field: Tower<C> = { parameters: [], floors: [] };
  for (const variable of indices.toReversed()) {
    // Step 5: the element of least degree in this variable generates the ideal over K'.
    const position = mainVariables.indexOf(variable);
    if (position < 0) {
      field = { ...field, parameters: [variable, ...field.parameters] };
      continue;
    }
    const [f] = basisElements(lex, [position]);
    const degree = f.degreeIn(variable);
    // Step 6.
    if (factorsOver(field, f, variable)[0].degreeIn(variable) < degree) return false;
    // Steps 7 and 8.
    const leading = coefficientsIn(f, variable).get(degree) as Polynomial<C>;
    if (!leading.isConstant()) {
      const positions = mainVariables.flatMap((main, i) => (main >= variable ? [i] : []));
      const ideal = variable === 0 ? graded : graded.sibling(basisElements(lex, positions));
      if (!sameLeads(saturateBy(ideal, leading).shape(), ideal.shape())) return false;
    }
    field = withFloor(field, variable, f);
  }
  return true;
}

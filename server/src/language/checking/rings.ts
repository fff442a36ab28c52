import { grevlex } from "../../algebra/polynomial/order";
import { notImplemented, Refusal } from "../problem";
import type { RingStatement } from "../syntax/tree";
import { describeRing } from "../values/ring";
import { checkField } from "./coefficients";
import { checkOrder } from "./orders";
import type { DeclaredRing, ScopeView } from "./scope";
import { expandVariables } from "./variables";

export function checkRing(statement: RingStatement, scope: ScopeView): DeclaredRing {
  const { name, coefficients, variables: ranges, modulus, order } = statement;
  if (modulus) throw notImplemented("Quotient rings are", modulus);
  const field = checkField(coefficients, scope);
  if (!ranges?.length) throw new Refusal("invalid-ring", "A ring needs variables, as in `QQ[x, y]`.", coefficients);
  const variables = expandVariables(ranges);
  return {
    kind: "ring",
    name: name.name,
    description: describeRing(
      field,
      variables,
      order ? checkOrder(order, variables.length) : grevlex(variables.length),
    ),
    variableIndices: new Map(variables.map((variable, i) => [variable, i])),
  };
}

// What stands before a ring's variables.
import { isSmallPrime } from "../../algebra/coefficients/prime-field";
import { notImplemented, Refusal, replaceWith } from "../problem";
import type { Coefficients } from "../syntax/tree";
import type { FieldDescription } from "../values/field";
import { integerIn } from "./integers";
import { unknownAmong } from "./names";
import type { ScopeView } from "./scope";

export function checkField(coefficients: Coefficients, scope: ScopeView): FieldDescription {
  const { name, characteristic, groups } = coefficients;
  const isOneOf = (...spellings: string[]): boolean => spellings.includes(name.name);
  const withoutExtension = (field: FieldDescription, ownGroups: number): FieldDescription => {
    if (groups.length > ownGroups) throw notImplemented("Extension fields and parameters are", groups[ownGroups]);
    return field;
  };
  if (isOneOf("QQ", "Q", "ℚ") && !characteristic) return withoutExtension({ kind: "rationals" }, 0);
  if (isOneOf("ZZ", "Z", "ℤ")) {
    if (!characteristic) throw notImplemented("Integer coefficients are", coefficients);
    const n = integerIn(characteristic);
    if (n > 1n && n < 2n ** 31n && !isSmallPrime(Number(n))) {
      throw notImplemented(`${n} is not prime, and coefficients that are not a field are`, coefficients);
    }
    return withoutExtension(finiteField(n, coefficients), 0);
  }
  if (isOneOf("GF") && !characteristic && groups[0]?.items.length === 1) {
    return withoutExtension(finiteField(integerIn(groups[0].items[0]), coefficients), 1);
  }
  if (isOneOf("RR", "CC", "ℝ", "ℂ")) {
    const message = `Ideals over ${name.name} cannot be computed exactly, since rounding changes their components. Use QQ.`;
    throw new Refusal("invalid-ring", message, name, [replaceWith("QQ")]);
  }
  if (isOneOf("QQ", "Q", "ℚ", "GF") || scope.lookUp(name.name)) {
    throw new Refusal("invalid-ring", "Coefficients are written `QQ`, `GF(7)` or `ZZ/7`.", coefficients);
  }
  throw unknownAmong(name, "a field of coefficients", ["QQ", "GF"]);
}

function finiteField(size: bigint, span: Coefficients): FieldDescription {
  if (size >= 2n ** 31n) throw notImplemented("Fields with 2^31 elements or more are", span);
  const q = Number(size);
  if (isSmallPrime(q)) return { kind: "prime", p: q };
  for (let exponent = 2; 2 ** exponent <= q; exponent++) {
    const p = Math.round(q ** (1 / exponent));
    if (p ** exponent === q && isSmallPrime(p))
      throw notImplemented(`${q} is ${p}^${exponent}, and extension fields are`, span);
  }
  throw new Refusal("invalid-ring", `No field has ${size} elements, since ${size} is not a power of a prime.`, span);
}

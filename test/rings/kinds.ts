// The rings of the suite, and seeded input for them.
import { Random } from "../../server/src/algebra/random";

const CONE = "x*y - z^2 + x*z";
const MIXED = "order block(lex(1), neggrevlex(2))";

/** The manual's table has a column for each of these. */
export const COLUMNS = {
  QQ: { over: "QQ[x, y, z]" },
  "other fields": { over: "GF(32003)[x, y, z] order lex" },
  ZZ: { over: "ZZ[x, y, z]" },
  quotient: { over: "QQ[x, y, z]", modulus: CONE },
  local: { over: "QQ[x, y, z] order ds" },
  mixed: { over: `QQ[x, y, z] ${MIXED}` },
};

/** Each may refuse only what one of the columns that it is `like` does. */
export const RINGS = [
  ...Object.entries(COLUMNS).map(([column, ring]) => ({ ...ring, like: [column], column })),
  { over: "GF(2)[x, y, z]", like: ["other fields"] },
  { over: "GF(9)[x, y, z]", like: ["other fields"], scalar: "a" },
  { over: "QQ(a: a^2 + 1)[x, y, z]", like: ["other fields"], scalar: "a" },
  { over: "GF(101)(t)[x, y, z]", like: ["other fields"], scalar: "t" },
  { over: "ZZ[x, y, z]", modulus: "12", like: ["ZZ", "quotient"] },
  { over: "ZZ[x, y, z] order ds", like: ["ZZ", "local"] },
  { over: "GF(101)[x, y, z]", modulus: "z^2 - x^3 + x*y - y", like: ["other fields", "quotient"], isUngraded: true },
  { over: "GF(101)[x, y, z] order ls", modulus: `(${CONE})*(1 + x)`, like: ["other fields", "quotient", "local"] },
  { over: `GF(101)[x, y, z] ${MIXED}`, modulus: "y*z^2", like: ["other fields", "quotient", "mixed"] },
].map((ring) => ({ ...ring, title: ring.modulus ? `${ring.over} / (${ring.modulus})` : ring.over }));

/** `SEEDS=20 npx vitest run test/rings` tries more. */
export const SEEDS = Array.from(
  { length: Number(process.env.SEEDS ?? 1) },
  (_, k) => k + Number(process.env.FIRST_SEED ?? 0),
);

/**
 * Generators as text. I has an embedded component and one away from the origin, J is another ideal, H is homogeneous,
 * Z is zero-dimensional with a socle of rank 2, and P is the maximal ideal of the origin. f is no zero divisor in K[x].
 */
export function samples({ over, scalar, title }, seed) {
  const random = new Random([...title].reduce((sum, c) => sum + c.charCodeAt(0), 1000 * seed));
  const pick = (...options) => options[random.below(options.length)];
  const c = () => pick(1, 2, 3, "(-1)");
  const [u, v, w] = [`(x + ${scalar ?? c()}*y - z)`, `(y + ${c()}*z)`, "z"];
  const away = pick(`(${w} + ${u} - 1)`, `(${v}^2 + ${w} + 1)`, `(${v} - 1)`);
  const [p, power] = over.startsWith("ZZ") ? [", 2", ", 4"] : ["", ""];
  return {
    I: pick(
      `${u}^2*${away}, ${u}*${v}`,
      `${u}*${w}*${away}, ${v}*${w}, ${w}^2*${u}`,
      `${c()}*${u}^2, ${u}*(${v} - ${w}^2)*${away}`,
      `${u}*${v}*${away}, ${c()}*${v}*${w}, ${v}^2`,
    ),
    J: pick(`${u} + ${w}^2, ${v}*${w}`, `${v}*(${u} - 1), ${w}^2`, `${u}*${w} + ${v}^2`),
    H: pick(`${u}^2, ${u}*${v}`, `${u}*${w}, ${v}*${w}, ${u}*${v}`, `${u}^2 - ${v}*${w}, ${v}^2, ${w}^2`),
    Z:
      pick(`${u}^2, ${u}*${v}, ${v}^2, ${w}*(${w} - 1)`, `${u}^2, ${v}*${w}, ${w}^2*(${w} + 1), ${v}^2 + ${u}*${w}`) +
      power,
    P: `x, y, z${p}`,
    f: pick(`${u} + ${w}^2`, `${u}*${v} + ${w}`, `${v}*(${u} + 1)`),
    g: pick(`${v}^2 - ${u}^3 + ${w}^2`, `${u}*${v} + ${w}^3`),
  };
}

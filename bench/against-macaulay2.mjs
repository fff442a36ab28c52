// Decomposes seeded random modules, and has Macaulay2 judge each answer: the primes must be its associated primes, each
// component must have its one prime, and they must intersect to the submodule. Dimension and degree are compared too.
// Prints every disagreement as an .ideal file. Usage: node bench/against-macaulay2.mjs [--count 400] [--seed 1]
import { parseArgs } from "node:util";
import fc from "fast-check";
import { macaulay2Matrix } from "./peers.mjs";
import { LASKER, run } from "./programs.mjs";

const BATCH = 20;
const SECONDS = 15;
const CHARACTERISTICS = [0, 0, 0, 2, 3, 101, 32003, 32003];
const NAMES = ["x", "y", "z", "t"];

const { values: options } = parseArgs({
  options: { count: { type: "string", default: "400" }, seed: { type: "string", default: "1" } },
});

/** A generic matrix has one prime, so these are sparse, or have factors in their entries, or are products. */
function arbitraryRows(names) {
  const list = (item, minLength, maxLength = minLength) => fc.array(item, { minLength, maxLength });
  const monomial = (least, most) => list(fc.constantFrom(...names), least, most).map((it) => it.join("*") || "1");
  const term = (least, most) =>
    fc.tuple(fc.constantFrom(1, 1, -1, 2, -3), monomial(least, most)).map(([c, m]) => `(${c})*${m}`);
  const sum = (least, most) => list(term(least, most), 1, 2).map((terms) => terms.join(" + "));
  const product = list(sum(0, 1), 2).map(([f, g]) => `(${f})*(${g})`);
  const matrix = (entry, rows, columns) => list(list(fc.oneof(fc.constant("0"), entry, entry), columns), rows);
  const times = ([A, B]) => A.map((row) => B[0].map((_, j) => row.map((f, k) => `(${f})*(${B[k][j]})`).join(" + ")));
  return fc.tuple(fc.integer({ min: 2, max: 3 }), fc.integer({ min: -1, max: 3 })).chain(([rows, excess]) => {
    const columns = rows + excess;
    return fc.oneof(
      matrix(term(1, 3), rows, columns),
      matrix(fc.oneof(term(1, 2), sum(1, 2)), rows, columns),
      matrix(fc.oneof(product, term(1, 2)), rows, columns),
      fc.tuple(matrix(sum(1, 1), rows, rows), matrix(term(0, 2), rows, columns)).map(times),
    );
  });
}

const arbitraryCase = fc
  .tuple(fc.constantFrom(...CHARACTERISTICS), fc.integer({ min: 2, max: 4 }))
  .chain(([p, size]) => {
    const names = NAMES.slice(0, size);
    const modulus = fc.constantFrom(undefined, undefined, undefined, undefined, "x*y", "x^2*y - y^3", "y^2");
    return fc.record({ p: fc.constant(p), names: fc.constant(names), rows: arbitraryRows(names), modulus });
  });

const source = ({ p, names, rows, modulus }) =>
  `ring R = ${p ? `GF(${p})` : "QQ"}[${names.join(", ")}]${modulus ? ` / <${modulus}>` : ""}\n` +
  `matrix M = [${rows.map((row) => `[${row.join(", ")}]`).join(", ")}]\ndecompose(M)\n[dim(M), degree(M)]\n`;

// A module over R/J is judged as one over R.
const JUDGE = `judge = (J, A, Q, P, numbers) -> (
  F := R^(numrows A); span := B -> image map(F, , entries B) + J*F; M := F / span A;
  theirs := if M == 0 then {} else associatedPrimes M;
  if #theirs != #P or not all(P, p -> any(theirs, q -> q == p + J)) then return "the primes differ";
  if (if #Q == 0 then image id_F else intersect apply(Q, span)) != span A then return "the components do not intersect to it";
  if not all(#Q, i -> (L := associatedPrimes(F / span Q#i); #L == 1 and L#0 == P#i + J)) then return "a component is not primary";
  if M != 0 and numbers != {dim M, degree coker leadTerm gens gb map(F, , entries gens span A)} then return "the dimension or degree differs";
  "agrees");
`;

function question({ p, names, rows, modulus, components, numbers }) {
  const matrix = (entries) => macaulay2Matrix(entries.map((row) => (row.length > 0 ? row : ["0"])));
  const ideal = (generators) => `ideal(${matrix([generators])})`;
  const [primaries, primes] = [components.map((it) => matrix(it.primary)), components.map((it) => ideal(it.prime))];
  const call = `judge(${ideal([modulus ?? "0"])}, ${matrix(rows)}, {${primaries}}, {${primes}}, {${numbers}})`;
  return `R = ${p ? `ZZ/${p}` : "QQ"}[${names}];\nprint("@" | try (alarm ${SECONDS}; ${call}) else "Macaulay2 failed"); alarm 0;\n`;
}

/** One process for all. Where it gets stuck, another goes on with the rest. */
function verdicts(questions) {
  if (questions.length === 0) return [];
  const { output } = run(["M2", "--script"], JUDGE + questions.join(""), 8 * SECONDS);
  const given = [...output.matchAll(/^@(.*)$/gm)].map(([, verdict]) => verdict);
  const settled = given.length > 0 ? given : ["Macaulay2 failed"];
  return [...settled, ...verdicts(questions.slice(settled.length))];
}

const cases = fc.sample(fc.noBias(arbitraryCase), { seed: Number(options.seed), numRuns: Number(options.count) });
const tally = {};
const count = (what) => {
  tally[what] = (tally[what] ?? 0) + 1;
};
function record(verdict, example) {
  count(verdict);
  if (verdict === "agrees" && example.components.some(({ embedded }) => embedded))
    count("agrees, with embedded primes");
  if (verdict === "agrees" || verdict === "Macaulay2 failed") return;
  console.log(`# ${verdict}\n${source(example)}`);
  process.exitCode = 1;
}

for (let start = 0; start < cases.length; start += BATCH) {
  const batch = cases.slice(start, start + BATCH);
  const { output } = run([...LASKER, "--timeout", String(SECONDS)], batch.map(source).join(""), 2 * BATCH * SECONDS);
  const { results, diagnostics } = JSON.parse(output);
  const answers = batch.flatMap((example, i) => {
    const [decomposition, numbers] = [3, 4].map((k) => results.find(({ line }) => line === 4 * i + k)?.value);
    if (decomposition && numbers)
      return { ...example, components: decomposition.components, numbers: numbers.items.map(({ value }) => value) };
    record(`Lasker failed: ${diagnostics.find(({ line }) => line > 4 * i && line <= 4 * i + 4)?.code}`, example);
    return [];
  });
  for (const [i, verdict] of verdicts(answers.map(question)).entries()) record(verdict, answers[i]);
}
console.log(tally);

// Decomposes seeded random ideals, and has Singular judge each answer: the primes must be its own, the components must
// be primary to them and intersect to the ideal. A quarter are sparse, in 10 to 20 variables.
// Prints every disagreement as an .ideal file.
// Usage: node bench/against-singular.mjs [--count 3000] [--seed 1] [--strategy gtz]
import { parseArgs } from "node:util";
import fc from "fast-check";
import { LASKER, run } from "./programs.mjs";
import { arbitraryGenerators, arbitrarySparseGenerators, verdicts } from "./random-ideals.mjs";

const BATCH = 25;
const SECONDS = 10;
const CHARACTERISTICS = [0, 0, 2, 2, 3, 3, 5, 7, 32003];
const NAMES = ["x", "y", "z", "t", "u"];

const { values: options } = parseArgs({
  options: {
    count: { type: "string", default: "3000" },
    seed: { type: "string", default: "1" },
    strategy: { type: "string" },
  },
});

const casesOf = (min, max, namesOf, generatorsOf) =>
  fc.tuple(fc.constantFrom(...CHARACTERISTICS), fc.integer({ min, max })).chain(([p, size]) => {
    const names = namesOf(size);
    return generatorsOf(p, names).map((generators) => ({ p, names, generators }));
  });
const small = casesOf(3, 5, (size) => NAMES.slice(0, size), arbitraryGenerators);
const sparse = casesOf(
  10,
  20,
  (size) => Array.from({ length: size }, (_, i) => `x${i + 1}`),
  (_, names) => arbitrarySparseGenerators(names),
);
const arbitraryCase = fc.oneof({ arbitrary: small, weight: 3 }, { arbitrary: sparse, weight: 1 });

const source = ({ p, names, generators }) =>
  `ring R = ${p ? `GF(${p})` : "QQ"}[${names.join(", ")}]\nideal I = <${generators.join(", ")}>\n` +
  `decompose(I${options.strategy ? `, strategy: ${options.strategy}` : ""})\n`;

const JUDGE = `LIB "primdec.lib";
proc judge(ideal I, list Q, list P) {
  ideal meet = 1; int i; int j; int hits; list theirs;
  for (i = 1; i <= size(Q); i++) { meet = intersect(meet, Q[i]); }
  if (!same(meet, I)) { return("the components do not intersect to the ideal"); }
  if (size(Q) == 0 || size(I) == 0) { return("agrees"); }
  // Singular's GTZ may not end in small characteristic.
  if (char(basering) > 0 && char(basering) < 100) { theirs = primdecSY(I); } else { theirs = primdecGTZ(I); }
  for (i = 1; i <= size(P); i++) { for (j = 1; j <= size(theirs); j++) { hits = hits + same(P[i], theirs[j][2]); } }
  if (hits != size(P) || hits != size(theirs)) { return("the primes differ"); }
  for (i = 1; i <= size(Q); i++) {
    if (!within(Q[i], P[i]) || !within(1, sat(Q[i], P[i])[1])) { return("a prime is not its component's radical"); }
    if (!within(P[i], Q[i]) && dim(std(Q[i])) > 0) {
      if (!within(equidimMax(Q[i]), Q[i])) { return("a component is not primary"); }
    }
  }
  return("agrees");
}
`;

function question({ p, names, generators, components }, index) {
  const ideals = (key) => components.map((component) => `ideal(${component[key].join(", ") || 0})`).join(", ");
  return `ring R${index} = ${p}, (${names}), dp; "@" + judge(ideal(${generators}), list(${ideals("primary")}), list(${ideals("prime")}));\n`;
}

const cases = fc.sample(fc.noBias(arbitraryCase), { seed: Number(options.seed), numRuns: Number(options.count) });
const tally = {};
function record(verdict, example) {
  tally[verdict] = (tally[verdict] ?? 0) + 1;
  if (verdict !== "agrees" && !verdict.startsWith("Singular")) {
    console.log(`# ${verdict}\n${source(example)}`);
    process.exitCode = 1;
  }
}

for (let start = 0; start < cases.length; start += BATCH) {
  const batch = cases.slice(start, start + BATCH);
  const { output } = run([...LASKER, "--timeout", String(SECONDS)], batch.map(source).join(""), BATCH * SECONDS);
  const { results, diagnostics } = JSON.parse(output);
  const answers = batch.flatMap((example, i) => {
    const result = results.find(({ line }) => line === 3 * i + 3);
    if (!result)
      record(`Lasker failed: ${diagnostics.find(({ line }) => line > 3 * i && line <= 3 * i + 3)?.code}`, example);
    return result ? [{ ...example, components: result.value.components }] : [];
  });
  for (const [i, verdict] of verdicts(JUDGE, answers.map(question), SECONDS).entries()) record(verdict, answers[i]);
}
console.log(tally);

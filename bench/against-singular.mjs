// Decomposes seeded random ideals, and has Singular judge each answer: the primes must be its own, the components must
// be primary to them and intersect to the ideal. Prints every disagreement as an .ideal file.
// Usage: node bench/against-singular.mjs [--count 3000] [--seed 1] [--strategy gtz]
import { parseArgs } from "node:util";
import fc from "fast-check";
import { LASKER, run, SINGULAR } from "./programs.mjs";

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

/** Generic ideals are nearly always prime, so these are sparse, or products, or powers, or inseparable. */
function arbitraryGenerators(p, names) {
  const list = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength });
  const monomial = (degree) => list(fc.constantFrom(...names), 0, degree).map((factors) => factors.join("*") || "1");
  const coefficient = fc.constantFrom(1, 1, 1, -1, -1, 2, -2, 3, -5);
  const sum = (least, most, degree) =>
    list(fc.tuple(coefficient, monomial(degree)), least, most).map((terms) =>
      terms.map(([c, m]) => `(${c})*${m}`).join(" + "),
    );
  const product = list(sum(1, 3, 2), 1, 3).map((factors) => factors.map((f) => `(${f})`).join("*"));
  const power = fc.tuple(sum(2, 2, 2), sum(1, 1, 1)).map(([f, m]) => `(${f})^2*(${m})`);
  const exponent = p > 0 && p < 7 ? p : 2;
  const roots = list(sum(1, 2, 3), 2, 3).map((values) => values.map((f, i) => `${names[i]}^${exponent} - (${f})`));
  const multiplied = fc.tuple(list(sum(1, 2, 2), 1, 2), list(sum(1, 3, 2), 2, 3));
  return fc.oneof(
    list(sum(2, 2, 4), 2, 4),
    list(sum(2, 3, 3), 2, names.length),
    list(fc.oneof(product, power), 2, 3),
    multiplied.map(([first, second]) => first.flatMap((f) => second.map((g) => `(${f})*(${g})`))),
    roots,
  );
}

const arbitraryCase = fc
  .tuple(fc.constantFrom(...CHARACTERISTICS), fc.integer({ min: 3, max: 5 }))
  .chain(([p, size]) =>
    arbitraryGenerators(p, NAMES.slice(0, size)).map((generators) => ({ p, names: NAMES.slice(0, size), generators })),
  );

const source = ({ p, names, generators }) =>
  `ring R = ${p ? `GF(${p})` : "QQ"}[${names.join(", ")}]\nideal I = <${generators.join(", ")}>\n` +
  `decompose(I${options.strategy ? `, strategy: ${options.strategy}` : ""})\n`;

const JUDGE = `LIB "primdec.lib";
proc within(ideal A, ideal B) { return(size(reduce(A, std(B))) == 0); }
proc same(ideal A, ideal B) { return(within(A, B) && within(B, A)); }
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

/** One verdict for each answer. Where Singular gets stuck, it is started again after that ideal. */
function verdicts(answers) {
  if (answers.length === 0) return [];
  const { output } = run(SINGULAR, `${JUDGE}${answers.map(question).join('"#";\n')}"#";\nquit;\n`, SECONDS);
  const replies = output.split("#\n").slice(0, -1);
  const given = replies.map((reply) =>
    /^\s+\? /m.test(reply) ? "Singular failed" : (reply.match(/^@(.*)$/m)?.[1] ?? "Singular failed"),
  );
  return given.length === answers.length
    ? given
    : [...given, "Singular ran out of time", ...verdicts(answers.slice(given.length + 1))];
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
  for (const [i, verdict] of verdicts(answers).entries()) record(verdict, answers[i]);
}
console.log(tally);

// Small seeded random ideals in each kind of ring. Singular judges every answer, and both are timed.
// Usage: node bench/ring-verdicts.mjs [--count 200] [--seed 1] [--only ZZ]
import { parseArgs } from "node:util";
import fc from "fast-check";
import { componentsVerdict, idealOf, JUDGE } from "./judge.mjs";
import { lasker } from "./peers.mjs";
import { arbitraryGenerators, verdicts } from "./random-ideals.mjs";
import { INSTANT } from "./table.mjs";

const SECONDS = 3;
const NAMES = ["x", "y", "z"];

const { values: options } = parseArgs({
  options: {
    count: { type: "string", default: "200" },
    seed: { type: "string", default: "1" },
    only: { type: "string", default: "" },
  },
});

const decomposition = (procedure, modulus = "0") => ({
  call: "decompose(I)",
  theirs: `I = I, ${modulus}; list L = ${procedure}(I);`,
  judge: (result) => componentsVerdict(result, modulus),
});

const WITH_A = [1, 1, -1, 2, -3, "a", "a + 1", "a^2"];
const field = (ours, base, minimal) => ({
  ours: `${ours}[${NAMES}]`,
  ring: `(${base}, a), (${NAMES}), dp;${minimal ? ` minpoly = ${minimal};` : ""}`,
  coefficients: WITH_A,
  ...decomposition("primdecGTZ"),
});

const KINDS = {
  "ZZ, `primdecZ`": [
    {
      ours: `ZZ[${NAMES}]`,
      ring: `integer, (${NAMES}), dp;`,
      coefficients: [1, 1, 1, -1, -1, 2, -2, 3, 4, 6],
      ...decomposition("primdecZ"),
    },
  ],
  "number fields, `primdecGTZ`": ["a^2 + 1", "a^3 - 2", "a^2 - a - 1"].map((m) => field(`QQ(a: ${m})`, 0, m)),
  "finite fields, `primdecGTZ`": [
    field("GF(101)(a: a^2 - 2)", 101, "a^2 - 2"),
    field("GF(32003)(a: a^2 + 1)", 32003, "a^2 + 1"),
    { ...field("GF(9)", 3, "a^2 + 2*a + 2"), ...decomposition("primdecSY") },
  ],
  "function fields, `primdecGTZ`": [field("QQ(a)", 0), field("GF(32003)(a)", 32003)],
  "quotient rings, `primdecGTZ`": ["x*y - z^2", "x*y*z", "x^2 - y^3"].map((f) => ({
    ours: `QQ[${NAMES}] / (${f})`,
    ring: `0, (${NAMES}), dp;`,
    ...decomposition("primdecGTZ", f),
  })),
  "local orders, `std`": ["ds", "ds", "ls"].map((order) => ({
    ours: `QQ[${NAMES}] order ${order}`,
    ring: `0, (${NAMES}), ${order};`,
    // Without a constant term, and with higher ones, so that the order matters.
    change: (f, i) => `(${f})*${NAMES[i % 3]} + ${NAMES[(i + 1) % 3]}^${3 + i}`,
    call: "groebner(I)",
    theirs: "ideal L = std(I);",
    judge: ({ generators }) => `judgeBasis(${idealOf(generators)}, L)`,
  })),
  "absolute primes, `absPrimdecGTZ`": [
    {
      ours: `QQ[${NAMES}]`,
      ring: `0, (${NAMES}), dp;`,
      call: "absolutePrimes(I)",
      theirs: "def S = absPrimdecGTZ(I); setring S;",
      judge: ({ primes }) => `judgeConjugates(list(${primes.map(({ conjugates }) => conjugates)}), absolute_primes)`,
    },
  ],
};

const source = ({ ours, generators, call }) => `ring R = ${ours}\nideal I = <${generators.join(", ")}>\n${call}\n`;
const question = ({ ring, generators, theirs }, answer) =>
  `ring R = ${ring} ideal I = ${generators}; int start = timer; ${theirs} "@" + ${answer};
  kill start; kill R; if (defined(S)) { kill S; } if (defined(L)) { kill L; }\n`;

function compare(cases) {
  const ours = cases.map((example) => lasker(source(example), SECONDS));
  const times = verdicts(
    JUDGE,
    cases.map((example) => question(example, "string(timer - start)")),
    SECONDS,
  );
  const isJudged = (i) => ours[i] && /^\d+$/.test(times[i]);
  const questions = cases.flatMap((example, i) =>
    isJudged(i) ? question(example, example.judge(ours[i].result)) : [],
  );
  const judgements = verdicts(JUDGE, questions, 2 * SECONDS);
  const tally = {};
  const pairs = [];
  for (const [i, example] of cases.entries()) {
    const verdict = isJudged(i) ? judgements.shift() : ours[i] ? times[i] : "Lasker did not finish";
    tally[verdict] = (tally[verdict] ?? 0) + 1;
    if (!/^(agrees|Singular)/.test(verdict)) console.error(`# ${verdict}\n${source(example)}`);
    if (ours[i] && !/^(agrees|Singular)/.test(verdict)) process.exitCode = 1;
    if (times[i] !== "Singular failed")
      pairs.push([ours[i]?.seconds ?? SECONDS, /^\d+$/.test(times[i]) ? times[i] / 1000 : SECONDS]);
  }
  return { tally, pairs };
}

const mean = (numbers) => numbers.reduce((sum, n) => sum + n, 0) / numbers.length;

console.log("| ring, and Singular's command | verdicts | Lasker, mean | Singular, mean | ratio | on cases |");
console.log(`${"| --- ".repeat(6)}|`);
for (const [name, rings] of Object.entries(KINDS)) {
  if (!name.includes(options.only)) continue;
  const arbitrary = fc.constantFrom(...rings).chain((ring) =>
    arbitraryGenerators(0, NAMES, ring.coefficients).map((list) => ({
      ...ring,
      generators: list.map(ring.change ?? String),
    })),
  );
  const cases = fc.sample(fc.noBias(arbitrary), { seed: Number(options.seed), numRuns: Number(options.count) });
  const { tally, pairs } = compare(cases);
  const counts = Object.entries(tally).map(([verdict, count]) => `${verdict}: ${count}`);
  const means = [0, 1].map((side) => `${mean(pairs.map((pair) => pair[side])).toFixed(3)} s`);
  // The ratio is the geometric mean over the cases where either side takes longer than an instant.
  const felt = pairs.filter((pair) => Math.max(...pair) > INSTANT);
  const ratio = Math.exp(mean(felt.map(([a, b]) => Math.log(Math.max(a, INSTANT) / Math.max(b, INSTANT)))));
  console.log(
    `| ${[name, counts.join("; "), ...means, felt.length > 0 ? ratio.toPrecision(2) : "–", felt.length].join(" | ")} |`,
  );
}

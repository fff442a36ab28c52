// Every built-in function and strategy, in every kind of ring, through the built command.
import { describe, expect, it } from "vitest";
import { FUNCTIONS } from "../../server/src/language/builtins/functions";
import { runJson } from "../support/lasker";
import { RINGS, SEEDS, samples } from "./kinds";
import { LAWS } from "./laws";
import { STRATEGY_CALLS } from "./laws/decompositions";
import { refusalsPage } from "./refusals-page";

const REFUSALS = ["undefined", "hypothesis", "not-implemented"];

/** One for each function, and one for each of its strategies. */
const QUESTIONS = FUNCTIONS.flatMap(({ name, strategies = {} }) => {
  const [call = "", ...laws] = LAWS[name] ?? [];
  const by = (strategy) => ({
    title: `${name}, strategy: ${strategy}`,
    call: (STRATEGY_CALLS[name]?.[strategy] ?? call).replace(/\)$/, `, strategy: ${strategy})`),
    laws: laws.filter((law) => law.includes("@")),
  });
  return [{ title: name, call, laws }, ...Object.keys(strategies).map(by)];
});

function preamble(ring, seed) {
  const { f, g, ...ideals } = samples(ring, seed);
  return [
    `ring T = ${ring.over.replace(/\[.*/, "[u, v]")}; let cusp = u^3 - v^2; ideal plane = u, v`,
    ring.modulus ? `ring Above = ${ring.over}; ring R = Above / (${ring.modulus})` : `ring R = ${ring.over}`,
    ...Object.entries(ideals).map(([name, generators]) => `ideal ${name} = ${generators}`),
    `let f = ${f}; let g = ${g}; let D = decompose(I); let phi = map(T, R, [f, y])`,
    "matrix M = [[f, y, 0], [z, x - z, y^2]]; matrix N = [[f, y], [z^2, x + 1]]; matrix G = [[1, x^2, 0], [0, y, z]]",
    "matrix E = [[1, 1], [1, 2]]*[[H[1], H[2], H[count(H)], 0], [0, 0, 0, x^2]]",
  ];
}

/** For each statement, its value or its error. */
function outcomes(head, statements) {
  const { results, diagnostics } = runJson([...head, ...statements].join("\n"), "--timeout", "20");
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  expect(errors.filter(({ line }) => line <= head.length)).toEqual([]);
  return statements.map((_, k) => {
    const isHere = ({ line }) => line === head.length + k + 1;
    const error = errors.find(isHere);
    return error ? { code: error.code, message: error.message } : { value: results.find(isHere)?.value };
  });
}

/** Hypotheses that the ring's column does not show. */
function isExcused({ message }, ring) {
  const isSmall = /^GF\([29]\)/.test(ring.over);
  const isLocalQuotient = ring.modulus && / order /.test(ring.over);
  if (isLocalQuotient && /no terms of its own/.test(message)) return true;
  return (isSmall && /characteristic/.test(message)) || (ring.isUngraded && /homogeneous/.test(message));
}

it("has laws for every function", () => {
  expect(QUESTIONS.filter(({ laws }) => !laws.some((law) => law.includes("@"))).map(({ title }) => title)).toEqual([]);
});

const refused = {};

describe.each(RINGS)("$title", (ring) => {
  it.each(SEEDS)("keeps the laws, and answers alike in any order, for seed %i", (seed) => {
    const head = preamble(ring, seed);
    const statements = QUESTIONS.flatMap(({ call, laws }, k) => [
      `let answer${k} = ${call}`,
      call,
      ...laws.map((law) => law.replaceAll("@", `answer${k}`)),
    ]);
    const found = outcomes(head, statements);
    const faults = [];
    const answers = QUESTIONS.map(({ title, laws }) => {
      const [named, answer, ...verdicts] = found.splice(0, 2 + laws.length);
      const refusal = [named, answer].find(({ code }) => code);
      if (refusal) {
        if (ring.column) refused[title] = { ...refused[title], [ring.column]: refusal.message };
        const isKnown = ring.like.some((column) => refused[title]?.[column]) || isExcused(refusal, ring);
        if (!isKnown || !REFUSALS.includes(refusal.code)) faults.push(`${title}: ${refusal.message}`);
        return undefined;
      }
      // A law may use a function that this ring refuses, but some law must judge the answer.
      const judged = laws.map((law, i) => ({ law, ...verdicts[i] })).filter(({ code }) => !REFUSALS.includes(code));
      if (!judged.some(({ law }) => law.includes("@"))) faults.push(`${title}: no law applies`);
      for (const { law, value, message } of judged)
        if (value?.value !== true) faults.push(`${law}: ${message ?? title}`);
      return answer.value;
    });
    expect(faults.length > 0 ? { faults, head } : "none").toBe("none");

    const backwards = outcomes(head, QUESTIONS.map(({ call }) => call).reverse()).reverse();
    expect(backwards.map(({ value }) => value)).toEqual(answers);
  });
});

it("refuses what the manual says, and nothing else", async () => {
  await expect(refusalsPage(refused)).toMatchFileSnapshot("../../docs/what-works-where.md");
});

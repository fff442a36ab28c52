// Random ideals, and Singular as their judge.
import fc from "fast-check";
import { run, SINGULAR } from "./programs.mjs";

/** Generic ideals are nearly always prime, so these are sparse, or products, or powers, or inseparable. */
export function arbitraryGenerators(p, names, coefficients = [1, 1, 1, -1, -1, 2, -2, 3, -5]) {
  const list = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength });
  const monomial = (degree) => list(fc.constantFrom(...names), 0, degree).map((factors) => factors.join("*") || "1");
  const coefficient = fc.constantFrom(...coefficients);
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

/** In many variables: the steady states of a few reactions under mass action, or short equations of low degree. */
export function arbitrarySparseGenerators(names) {
  const list = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength });
  const some = (least, most) => list(fc.constantFrom(...names), least, most);
  const rate = fc.oneof(fc.constantFrom("1", "2", "3", "7"), fc.constantFrom(...names));
  const count = (side, name) => side.filter((other) => other === name).length;
  const steadyStates = (reactions) =>
    names.flatMap((name) => {
      const changes = reactions.map(([k, from, to]) => [count(to, name) - count(from, name), [k, ...from].join("*")]);
      const terms = changes.filter(([change]) => change !== 0).map(([change, flux]) => `(${change})*${flux}`);
      return terms.length > 0 ? [terms.join(" + ")] : [];
    });
  const term = fc.tuple(fc.constantFrom(1, 1, -1, -1, 2), some(1, 3)).map(([c, m]) => `(${c})*${m.join("*")}`);
  return fc.oneof(
    list(fc.tuple(rate, some(1, 2), some(0, 2)), 4, 8)
      .map(steadyStates)
      .filter((generators) => generators.length > 0),
    list(
      list(term, 2, 3).map((terms) => terms.join(" + ")),
      3,
      6,
    ),
  );
}

export const COMPARISONS = `proc within(ideal A, ideal B) { return(size(reduce(A, std(B))) == 0); }
proc same(ideal A, ideal B) { return(within(A, B) && within(B, A)); }
`;

/**
 * Each question prints its verdict after an `@`.
 * Where Singular gets stuck, it is started again, until that one has had the whole time.
 */
export function verdicts(judge, questions, seconds) {
  if (questions.length === 0) return [];
  const { output } = run(SINGULAR, `${COMPARISONS}${judge}${questions.join('"#";\n')}"#";\nquit;\n`, seconds);
  const replies = output.split("#\n").slice(0, -1);
  const given = replies.map((reply) =>
    /^\s+\? /m.test(reply) ? "Singular failed" : (reply.match(/^@(.*)$/m)?.[1] ?? "Singular failed"),
  );
  const settled = given.length > 0 ? given : ["Singular ran out of time"];
  return [...settled, ...verdicts(judge, questions.slice(settled.length), seconds)];
}

// The problems of the rings benchmark: each family of ideals in each field, at any size.
import { adjacentMinors, cyclic, katsura } from "./families.mjs";

const range = (n) => Array.from({ length: n }, (_, i) => i);
const variables = (n) => range(n).map((i) => `x${i}`);

const extension = (p, minimal) => ({
  ours: `${p ? `GF(${p})` : "QQ"}(a: ${minimal})`,
  theirs: `(${p}, a)`,
  setUp: `minpoly = ${minimal};`,
  symbols: ["a"],
});
const parameters = (p, symbols) => ({
  ours: `${p ? `GF(${p})` : "QQ"}(${symbols.join(", ")})`,
  theirs: `(${p}, ${symbols})`,
  symbols,
});
/** Singular has tables for a small GF(q), with which it is faster at bases but cannot factor. */
const tabled = (p, q, conway) => ({ ...extension(p, conway), ours: `GF(${q})`, forBases: `(${q}, a)` });
/** Singular takes these for rings, and decomposes nothing over them. */
const largePrime = (p) => ({ ours: `GF(${p})`, theirs: `(integer, ${p})`, symbols: ["123456789012"], onlyBases: true });

export const KINDS = {
  "number fields": [extension(0, "a^2 + 1"), extension(0, "a^5 - a - 1")],
  "GF(q)": [tabled(2, 256, "a^8 + a^4 + a^3 + a^2 + 1"), extension(32003, "a^2 + 1")],
  "QQ(t)": [parameters(0, ["a"]), parameters(0, ["a", "b"])],
  "GF(p)(t)": [parameters(3, ["a"]), parameters(32003, ["a", "b"])],
  "large primes": [largePrime(2n ** 32n + 15n), largePrime(2n ** 62n - 57n)],
};

/** Lehmer's generator. */
function chooser() {
  let state = 1;
  return (list) => {
    state = (state * 48271) % 2147483647;
    return list[state % list.length];
  };
}

/** The first term of each generator is multiplied by a generator of the field. */
const deformed = (family) => (size, symbols) => {
  const { names, generators } = family(size);
  return { names, generators: generators.map((f, i) => `(${symbols[i % symbols.length]} + ${i % 2})*${f}`) };
};

/** Sums of the given monomials, with a generator of the field in every third coefficient. */
function sums(symbols) {
  const choose = chooser();
  const coefficient = () => choose([1, -1, 1, 5, choose(symbols), `(${choose(symbols)} + ${choose([1, -1])})`]);
  return [(monomials) => monomials.map((m) => `(${coefficient()})*${m}`).join(" + "), choose];
}

/** Dense quadrics, one fewer than there are variables. */
function quadrics(n, symbols) {
  const [sum] = sums(symbols);
  const monomials = range(n).flatMap((j) => range(j + 1).map((i) => `x${i}*x${j}`));
  return { names: variables(n), generators: range(n - 1).map(() => sum(monomials)) };
}

/** In three variables, `count` products of a quadric and a linear form or, every third time, its square. */
const products = (count) => (degree, symbols) => {
  const [sum, choose] = sums(symbols);
  const names = variables(3);
  const factor = (i, k) => {
    const lead = k % 2 === 0 ? names[i] : `${names[i]}*${choose(names)}`;
    return `(${sum([lead, names[(i + 1 + (k % 2)) % 3], "1"])})^${k % 3 === 2 ? 2 : 1}`;
  };
  const factorsOf = (i) => range(Math.floor((degree + count - 1 - i) / count)).map((k) => factor(i, k));
  return { names, generators: range(count).map((i) => factorsOf(i).join("*")) };
};

/** An operation, a family and its first size. */
export const FAMILIES = {
  Katsura: ["groebner", deformed(katsura), 2],
  cyclic: ["groebner", deformed(cyclic), 3],
  quadrics: ["groebner", quadrics, 3],
  "cyclic roots": ["decompose", deformed(cyclic), 3],
  "adjacent minors": ["decompose", deformed((n) => adjacentMinors(2, n)), 3],
  "points from products": ["decompose", products(3), 3],
  "curves from products": ["decompose", products(2), 3],
};

/** Singular's commands for an operation. The fastest counts. */
export const COMMANDS = { groebner: ["std", "slimgb"], decompose: ["primdecGTZ", "primdecSY"] };

export function problem(field, family, size) {
  const [operation, build] = FAMILIES[family];
  const { names, generators } = build(size, field.symbols);
  const hasTables = operation === "groebner" && field.forBases;
  const ring = `${hasTables ? field.forBases : field.theirs}, (${names}), dp; ${hasTables ? "" : (field.setUp ?? "")}`;
  const options = operation === "groebner" ? "option(redSB);" : "";
  return {
    operation,
    ours: `ring R = ${field.ours}[${names}]\nideal I = <${generators.join(", ")}>\n${operation}(I)\n`,
    theirs: `ring R = ${ring} ${options} ideal I = ${generators};`,
  };
}

// Families of matrices and of primary ideals, generated from their definitions. A module is { names, rows }.
const range = (n) => Array.from({ length: n }, (_, i) => i);
const variables = (n) => range(n).map((i) => `x${i}`);
const table = (rows, columns, entry) => range(rows).map((i) => range(columns).map((j) => entry(i, j)));
const product = (A, B) =>
  table(A.length, B[0].length, (i, j) => {
    const terms = B.flatMap((row, k) => (A[i][k] === "0" || row[j] === "0" ? [] : `(${A[i][k]})*(${row[j]})`));
    return terms.join(" + ") || "0";
  });
const generic = (rows, columns, stem = "x") => table(rows, columns, (i, j) => `${stem}${i}y${j}`);
const sideBySide = (...matrices) => matrices[0].map((_, i) => matrices.flatMap((rows) => rows[i]));
const scalar = (n, f) => table(n, n, (i, j) => (i === j ? f : "0"));

/** The product of two generic matrices, n by 2 and 2 by n + 1. */
export function genericProduct(n) {
  const [A, B] = [generic(n, 2), generic(2, n + 1, "z")];
  return { names: [...A, ...B].flat(), rows: product(A, B) };
}

/** The square of the Hankel matrix. */
export function hankelSquared(n) {
  const H = table(n, n, (i, j) => `x${i + j}`);
  return { names: variables(2 * n - 1), rows: product(H, H) };
}

/** The commutator of two generic matrices. */
export function commutator(n) {
  const [A, B] = [generic(n, n), generic(n, n, "z")];
  const [AB, BA] = [product(A, B), product(B, A)];
  return { names: [...A, ...B].flat(), rows: table(n, n, (i, j) => `${AB[i][j]} - (${BA[i][j]})`) };
}

/** The Kähler differentials of the quotient by an ideal whose generators are sums of signed products of variables. */
export function differentials({ names, generators }) {
  const derivative = (f, x) => {
    const terms = f.replaceAll(" - ", " + (-1)*").split(" + ");
    const parts = terms.flatMap((term) => {
      const factors = term.split("*");
      return factors.flatMap((factor, k) => (factor === x ? factors.with(k, "1").join("*") : []));
    });
    return parts.join(" + ") || "0";
  };
  const jacobian = names.map((x) => generators.map((f) => derivative(f, x)));
  return { names, rows: sideBySide(jacobian, ...generators.map((f) => scalar(names.length, f))) };
}

/** A row for each vertex of a cycle, and for each two vertices at distance 1 or 2 a relation of monomials between them. */
export function cycleModule(n) {
  const x = (i) => `x${i % n}`;
  const relations = (step) =>
    table(n, n, (i, j) => (i === j ? `${x(j)}*${x(j + step)}` : i === (j + step) % n ? `-${x(j + 1)}^2` : "0"));
  return { names: variables(n), rows: sideBySide(relations(1), relations(2)) };
}

/** The direct sum of the R/(x_i^2, x_i·x_(i+1), x_(i+2) - x_(i+3)^2), in a basis that is mixed by linear forms. */
export function hiddenSum(n) {
  const x = (i) => `x${i % 5}`;
  const ideal = (i) => [`${x(i)}^2`, `${x(i)}*${x(i + 1)}`, `${x(i + 2)} - ${x(i + 3)}^2 + ${Math.floor(i / 5)}`];
  const sum = table(n, 3 * n, (i, j) => (Math.floor(j / 3) === i ? ideal(i)[j % 3] : "0"));
  const upper = table(n, n, (i, j) => (i === j ? "1" : j === i + 1 ? x(i) : "0"));
  const lower = table(n, n, (i, j) => (j <= i ? "1" : "0"));
  return { names: variables(5), rows: product(lower, product(upper, sum)) };
}

/** The powers of the generators of a complete intersection. */
const powers = (names, generators) => (n) => ({ names, generators: generators.map((f) => `(${f})^${n}`) });

export const thickCurve = powers(["x", "y", "z"], ["x^2 + y^2 + z^2 - 1", "x - y*z"]);
export const thickSurface = powers(["x", "y", "z", "u"], ["x*y - z*u - 1", "x^2 - y*u - z"]);
export const thickPoints = powers(["x", "y", "z"], ["x^2 - 2", "y^2 - x - 1", "z - x*y"]);

/** Palamodov's example has n = 2. No operators with constant coefficients describe it. */
export const palamodov = (n) => ({ names: ["x", "y", "z"], generators: [`x^${n} - y*z`, `y^${n}`] });

/** The Jacobian ideal of a singularity, at the origin. */
export const milnorAlgebra = (n) => ({
  names: ["x", "y", "z"],
  generators: [`x^${n} + y*z`, `y^${n} + x*z`, `z^${n} + x*y`, `x^${n + 2}`, `y^${n + 2}`, `z^${n + 2}`],
});

/** A multiple structure on a plane in which each variable is tied to the next. */
export const ribbon = (n) => ({
  names: [...variables(n), "s", "t"],
  generators: range(n).map((i) => (i + 1 < n ? `x${i}^2 - (s + ${i}*t)*x${i + 1}` : `x${i}^2`)),
});

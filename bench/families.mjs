// Families of ideals, generated from their definitions. Each maps a size to { names, generators }.
const range = (n, from = 0) => Array.from({ length: n - from }, (_, i) => from + i);
const variables = (n) => range(n).map((i) => `x${i}`);
const entry = (i, j) => `x${i}y${j}`;
const entries = (rows, columns) => range(rows).flatMap((i) => range(columns).map((j) => entry(i, j)));
const pairs = (n) => range(n).flatMap((j) => range(j).map((i) => [i, j]));

const twoByTwo = (sign, [i, k], [j, l]) => `${entry(i, j)}*${entry(k, l)} ${sign} ${entry(i, l)}*${entry(k, j)}`;

/** The adjacent 2 by 2 minors of a generic matrix (Diaconis, Eisenbud and Sturmfels). */
export const adjacentMinors = (rows, columns) => ({
  names: entries(rows, columns),
  generators: range(rows - 1).flatMap((i) => range(columns - 1).map((j) => twoByTwo("-", [i, i + 1], [j, j + 1]))),
});

/** All 2 by 2 permanents of a generic matrix (Laubenbacher and Swanson). */
export const permanents = (rows, columns) => ({
  names: entries(rows, columns),
  generators: pairs(rows).flatMap((two) => pairs(columns).map((other) => twoByTwo("+", two, other))),
});

/** The entries of the square of a generic matrix. */
export const squareZero = (n) => ({
  names: entries(n, n),
  generators: range(n).flatMap((i) =>
    range(n).map((j) =>
      range(n)
        .map((k) => `${entry(i, k)}*${entry(k, j)}`)
        .join(" + "),
    ),
  ),
});

/** The square of the edge ideal of a cycle. */
export function cycleSquared(n) {
  const edges = range(n).map((i) => `x${i}*x${(i + 1) % n}`);
  return { names: variables(n), generators: edges.flatMap((e, i) => edges.slice(i).map((f) => `${e}*${f}`)) };
}

/** Björck's cyclic n-roots. */
export function cyclic(n) {
  const run = (start, length) =>
    range(length)
      .map((i) => `x${(start + i) % n}`)
      .join("*");
  const sum = (length) =>
    range(n)
      .map((start) => run(start, length))
      .join(" + ");
  return { names: variables(n), generators: [...range(n, 1).map(sum), `${run(0, n)} - 1`] };
}

/** Katsura's system in n + 1 variables. */
export function katsura(n) {
  const indices = range(n + 1, -n);
  const monomial = (i, j) => (i === j ? `x${i}^2` : `x${Math.min(i, j)}*x${Math.max(i, j)}`);
  const convolution = (m) =>
    indices.filter((i) => Math.abs(m - i) <= n).map((i) => monomial(Math.abs(i), Math.abs(m - i)));
  const quadrics = range(n).map((m) => `${collected(convolution(m))} - x${m}`);
  const linear = collected(indices.map((i) => `x${Math.abs(i)}`));
  return { names: variables(n + 1), generators: [`${linear} - 1`, ...quadrics] };
}

/** The sum with like terms gathered, which msolve needs. */
const collected = (monomials) =>
  [...new Set(monomials)].map((m) => `${monomials.filter((other) => other === m).length}*${m}`).join(" + ");

/** All 2 by 2 minors of a generic matrix. */
export const genericMinors = (rows, columns) => ({
  names: entries(rows, columns),
  generators: pairs(rows).flatMap((two) => pairs(columns).map((other) => twoByTwo("-", two, other))),
});

export const rationalCurve = (degree) => ({
  names: variables(degree + 1),
  generators: pairs(degree).map(([i, j]) => `x${i}*x${j + 1} - x${i + 1}*x${j}`),
});

/** The entries of the commutator of two generic matrices. */
export function commuting(n) {
  const term = (i, j, k) => `${entry(i, k)}*${entry(k + n, j)} - ${entry(i + n, k)}*${entry(k, j)}`;
  const generators = range(n * n).map((at) => range(n).map((k) => term(Math.floor(at / n), at % n, k)));
  return { names: entries(2 * n, n), generators: generators.map((terms) => terms.join(" + ")) };
}

/** Quadrics with coefficients from Lehmer's generator. */
export function genericForms(n, count) {
  let state = 1;
  const coefficient = () => {
    state = (state * 48271) % 2147483647;
    return 1 + (state % 32002);
  };
  const quadric = () => pairs(n + 1).map(([i, j]) => `${coefficient()}*x${i}*x${j - 1}`);
  return { names: variables(n), generators: range(count).map(() => quadric().join(" + ")) };
}

/** The products of three consecutive vertices of a cycle. */
export const pathIdeal = (n) => ({
  names: variables(n),
  generators: range(n).map((i) => `x${i}*x${(i + 1) % n}*x${(i + 2) % n}`),
});

export function power({ names, generators }, exponent) {
  const products = (from, left) =>
    left === 0
      ? ["1"]
      : range(generators.length, from).flatMap((i) => products(i, left - 1).map((f) => `(${generators[i]})*${f}`));
  return { names, generators: products(0, exponent) };
}

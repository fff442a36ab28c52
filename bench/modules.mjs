// Decompositions of modules and Noetherian operators, beside Macaulay2. The mean is over the cases that take it between
// 0.1 and 10 seconds. Usage: node bench/modules.mjs [decomposition] [operators]
import { adjacentMinors, genericMinors, permanents, power, rationalCurve } from "./families.mjs";
import * as families from "./module-families.mjs";
import { lasker, laskerSource, macaulay2 } from "./peers.mjs";
import { INSTANT, printTable } from "./table.mjs";

const { differentials } = families;

const MODULES = [
  ["generic product of rank 2 with # rows", 32003, families.genericProduct, [2, 3]],
  ["square of the #×# Hankel matrix", 0, families.hankelSquared, [3, 4]],
  ["commutator of #×# matrices", 32003, families.commutator, [2, 3]],
  ["differentials of the rational curve of degree #", 0, (n) => differentials(rationalCurve(n)), [4, 5, 6, 7, 8]],
  ["differentials of the 2×# minors", 32003, (n) => differentials(genericMinors(2, n)), [4, 5, 6]],
  ["differentials of the 3×# minors", 32003, (n) => differentials(genericMinors(3, n)), [3, 4]],
  ["differentials of the adjacent 2×# minors", 0, (n) => differentials(adjacentMinors(2, n)), [3, 4]],
  ["differentials of the 2×# permanents", 32003, (n) => differentials(permanents(2, n)), [3, 4]],
  ["relations along a #-cycle", 32003, families.cycleModule, [3, 4, 5]],
  ["hidden sum of # cyclic modules", 0, families.hiddenSum, [2, 3, 4, 5]],
];

const PRIMARY_IDEALS = [
  ["Palamodov's ideal of order #", 0, families.palamodov, [3, 4, 5, 6]],
  ["curve with exponents #", 0, families.thickCurve, [2, 3, 4]],
  ["surface with exponents #", 0, families.thickSurface, [2, 3]],
  ["conjugate points with exponents #", 0, families.thickPoints, [2, 3, 4]],
  ["Milnor algebra of degree #", 0, families.milnorAlgebra, [4, 6, 8, 10, 12]],
  ["power # of the twisted cubic's cone", 0, (n) => power(rationalCurve(3), n), [3, 4, 5]],
  ["ribbon in # variables", 0, families.ribbon, [3, 4]],
];

const matrixSource = ({ rows, ...ring }) =>
  `${laskerSource({ ...ring, generators: ["0"] })}matrix M = [${rows.map((row) => `[${row.join(", ")}]`).join(", ")}]\n`;

/** Prints the table, and then the geometric mean of our time over Macaulay2's. A case that we miss counts as the limit. */
function compare(title, counted, ours, theirs, cases) {
  const times = new Map();
  const noting = (contestant, side) =>
    contestant &&
    ((example, limit) => {
      const [key, result] = [JSON.stringify(example), contestant(example, limit)];
      times.set(key, { ours: limit, ...times.get(key), ...(result && { [side]: result.seconds }) });
      return result;
    });
  printTable(title, counted, noting(ours, "ours"), { Macaulay2: noting(theirs, "theirs") }, cases);
  const ratios = [...times.values()]
    .filter((time) => time.theirs >= INSTANT)
    .map((time) => Math.max(INSTANT, time.ours) / time.theirs);
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  if (ratios.length > 0) console.log(`Mean ratio over ${ratios.length} cases: ${mean.toPrecision(2)}\n`);
}

const isChosen = (part) => process.argv.length === 2 || process.argv.includes(part);

if (isChosen("decomposition"))
  compare(
    "`primaryDecomposition`",
    "components",
    (example, limit) => lasker(`${matrixSource(example)}primaryDecomposition(M)\n`, limit),
    macaulay2("primaryDecomposition M"),
    MODULES,
  );

if (isChosen("operators"))
  compare(
    "`noetherianOperators`",
    "operators",
    (example, limit) => lasker(`${laskerSource(example)}noetherianOperators(I)\n`, limit),
    macaulay2("noetherianOperators I", "#L", "NoetherianOperators"),
    PRIMARY_IDEALS,
  );

// Minimal free resolutions, beside the peers that are installed: the Betti numbers alone, and with the maps.
import {
  commuting,
  genericForms,
  genericMinors,
  pathIdeal,
  permanents,
  rationalCurve,
  squareZero,
} from "./families.mjs";
import { lasker, laskerSource, macaulay2, singular } from "./peers.mjs";
import { printTable } from "./table.mjs";

const FAMILIES = [
  ["rational normal curve of degree #", 32003, rationalCurve, [8, 10, 12]],
  ["2×2 minors, 3×#", 32003, (n) => genericMinors(3, n), [4, 5]],
  ["2×2 minors, 3×#", 0, (n) => genericMinors(3, n), [4]],
  ["permanents 3×#", 32003, (n) => permanents(3, n), [3, 4]],
  ["#×# matrices of square zero", 0, squareZero, [3]],
  ["commuting #×# matrices", 32003, commuting, [3]],
  ["# + 2 generic quadrics in # variables", 32003, (n) => genericForms(n, n + 2), [6, 7, 8]],
  ["paths of 3 in a #-cycle", 0, pathIdeal, [14, 18]],
];

const ranks = (example, limit) => lasker(`${laskerSource(example)}count(resolution(I))\n`, limit);
printTable(
  "Betti numbers",
  "length",
  ranks,
  {
    "Singular `fres`": singular("betti(fres(std(I), 0))", "ncols(L) - 1"),
    "Macaulay2 `minimalBetti`": macaulay2("minimalBetti I", "pdim L"),
    "Macaulay2 `res`": macaulay2("res I", "length L"),
  },
  FAMILIES,
);

// Asking for one map minimizes them all.
const maps = (example, limit) =>
  lasker(`${laskerSource(example)}let F = resolution(I)\ncount(F) + count(F[1]) - 1\n`, limit);
printTable(
  "maps",
  "length",
  maps,
  {
    "Singular `mres`": singular("mres(I, 0)", "ncols(betti(L)) - 1"),
    "Singular `fres`, `minres`": singular("minres(fres(std(I), 0))", "ncols(betti(L)) - 1"),
    "Macaulay2 `res`": macaulay2("(C -> (C.dd_(length C); C)) res I", "length L"),
  },
  FAMILIES,
);

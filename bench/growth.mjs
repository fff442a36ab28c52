// Time and peak memory as families of ideals grow, beside the peers that are installed.
import { adjacentMinors, cycleSquared, cyclic, katsura, permanents, squareZero } from "./families.mjs";
import { lasker, laskerSource, macaulay2, msolve, singular } from "./peers.mjs";
import { printTable } from "./table.mjs";

const calling = (name) => (example, limit) => lasker(`${laskerSource(example)}${name}(I)\n`, limit);

printTable(
  "`decompose`",
  "components",
  calling("decompose"),
  {
    "Singular GTZ": singular("primdecGTZ(I)"),
    "Singular SY": singular("primdecSY(I)"),
    Macaulay2: macaulay2("primaryDecomposition I"),
  },
  [
    ["adjacent minors 2×#", 0, (n) => adjacentMinors(2, n), [6, 8, 10]],
    ["adjacent minors 3×#", 0, (n) => adjacentMinors(3, n), [3, 4, 5]],
    ["permanents 3×#", 0, (n) => permanents(3, n), [3, 4, 5]],
    ["#×# matrices of square zero", 0, squareZero, [2, 3, 4]],
    ["edge ideal of a #-cycle, squared", 0, cycleSquared, [9, 13, 17]],
    ["cyclic #", 0, cyclic, [5, 6, 7]],
    ["Katsura #", 32003, katsura, [5, 7, 9]],
  ],
);

printTable(
  "`groebner`",
  "elements",
  calling("groebner"),
  {
    "msolve, exact": msolve("2"),
    "msolve, probabilistic": msolve("44"),
    "exact, `-t 2`": msolve("2", 2),
    "probabilistic, `-t 2`": msolve("44", 2),
  },
  [
    ["cyclic #", 2147483647, cyclic, [7, 8]],
    ["Katsura #", 2147483647, katsura, [9, 10, 11]],
    ["Katsura #", 0, katsura, [7, 8, 9]],
  ],
);

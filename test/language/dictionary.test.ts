import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import {
  allCounterparts,
  counterpartsOf,
  foreignNamesOf,
  foreignSystemOf,
  originsText,
  SYSTEM_NAMES,
  SYSTEMS,
  spellingsIn,
} from "../../server/src/language/dictionary";
import { TABLE } from "../../server/src/language/dictionary/table";

it.each([
  ["std", "groebner", "Singular"],
  ["gb", "groebner", "Macaulay2"],
  ["ass", "associatedPrimes", "Macaulay2"],
  ["primdecGTZ", "decompose", "Singular"],
  ["LT", "leadingTerm", "textbooks"],
  ["vdim", "vectorSpaceDim", "Singular"],
  ["minimal_associated_primes", "minimalPrimes", "Sage"],
  ["prod", "product", "Sage and OSCAR"],
  ["decompose", "minimalPrimes", "Macaulay2"],
])("knows %s as %s", (foreign, name, origins) => {
  expect(counterpartsOf(foreign).map((it) => [it.ours.name, originsText(it.origins)])).toEqual([[name, origins]]);
});

it("says where a new name is not enough", () => {
  expect(counterpartsOf("Radical")).toMatchObject([{ hasSameArguments: true, caveat: undefined }]);
  expect(counterpartsOf("minor")).toMatchObject([{ hasSameArguments: false, ours: { usage: "minors(k, M)" } }]);
  expect(counterpartsOf("vdim")[0].caveat).toContain("not the Krull dimension");
  expect(counterpartsOf("constructor")).toEqual([]);
  expect(foreignNamesOf("radical")).toEqual(["Radical", "rad"]);
});

const namesIn = (system) =>
  [...allCounterparts()].flatMap(([name, found]) => (found.some((it) => it.origins.includes(system)) ? name : []));

it.skipIf(spawnSync("Singular", ["--version"], { input: "" }).error)("has only names that Singular has", () => {
  const libraries = "primdec elim modstd solve teachstd sing toric homolog monomialideal random".split(" ");
  const input = [
    ...libraries.map((name) => `LIB "${name}.lib";`),
    ...namesIn("singular").map(
      (name) => `if (!reservedName("${name}")) { execute("if (!defined(${name})) { \\"${name}\\"; }"); }`,
    ),
    '"done";',
  ].join("\n");
  const { stdout } = spawnSync("Singular", ["-q", "--no-rc", "--no-warn"], { input, encoding: "utf8" });
  expect(stdout.replace(/^\/\/.*\n/gm, "")).toBe("done\n");
});

it.each([
  ["singular", 'LIB "primdec.lib";\nring r = QQ[x, y];'],
  ["singular", "ring r = (0, a), (x, y), dp\n; ideal I = x2;"],
  ["macaulay2", "-- a curve\nR = ZZ/101[a..d]\nI = ideal(a*b)"],
  ["macaulay2", "i1 : S = A[x]"],
  ["sage", "R.<x,y> = QQ[]\nI = R.ideal(x)"],
  ["sage", "R = QQ['x,y']"],
  ["oscar", 'R, (x, y) = polynomial_ring(QQ, ["x", "y"])'],
  ["oscar", 'R, (x, y) = QQ["x", "y"]'],
  ["magma", "P<x,y> := PolynomialRing(Rationals(), 2);"],
  [undefined, "ring R = QQ[x, y]\nS = QQ[t]\nstd(I)"],
  [undefined, "ring R = QQ[x, y]; ideal I = x, y;"],
  [undefined, "# R = QQ[x, y]\nideal I = x"],
  [undefined, ""],
])("recognizes a script for %s in %j", (system, text) => {
  expect(foreignSystemOf(text)).toBe(system);
});

it("takes none of the examples for a foreign script", () => {
  const files = readdirSync("examples", { recursive: true }).filter((file) => file.endsWith(".ideal"));
  expect(files.length).toBeGreaterThan(5);
  expect(files.filter((file) => foreignSystemOf(readFileSync(`examples/${file}`, "utf8")))).toEqual([]);
});

it("is the dictionary of the manual", async () => {
  const rows = Object.entries(TABLE).filter(([, row]) => SYSTEMS.some((system) => row[system]));
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |\n`;
  const notes = [];
  const shown = ({ usage, caveat }) => {
    if (caveat && !notes.includes(caveat)) notes.push(caveat);
    return `\`${usage}\`${caveat ? `<sup>${notes.indexOf(caveat) + 1}</sup>` : ""}`;
  };
  const table = [
    line(["Lasker", ...Object.values(SYSTEM_NAMES)]),
    line(["---", ...SYSTEMS.map(() => "---")]),
    ...rows.map(([usage, row]) =>
      line([`\`${usage}\``, ...SYSTEMS.map((system) => spellingsIn(row, system).map(shown).join(", "))]),
    ),
  ];
  const mark = "<!-- Generated from server/src/language/dictionary/table.ts by `npm run docs`. -->\n";
  const [head] = readFileSync("docs/coming-from.md", "utf8").split(mark);
  const page = `${head}${mark}\n${table.join("")}\n${notes.map((note, i) => `${i + 1}. ${note}\n`).join("")}`;
  await expect(page).toMatchFileSnapshot("../../docs/coming-from.md");
});

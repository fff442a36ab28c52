// docs/functions.md is made from the table of built-ins. `npm run docs` writes it again.
import { expect, it } from "vitest";
import { FUNCTION_GROUPS } from "../../server/src/language/builtins/functions";

const HEAD = `# Functions

<!-- Generated from server/src/language/builtins/functions by \`npm run docs\`. -->

R is the ring of the arguments. \`ideal(M)\` is the ideal of a matrix's entries. A last argument such as \`strategy: gtz\`
runs one [named algorithm](algorithms.md) in place of the engine's own choice. [Language](language.md) explains maps,
modules and solutions, and [Rings](rings.md) says what differs outside polynomial rings over a field.
`;

it("lists every function as the editor describes it", async () => {
  const row = ({ usage, documentation, strategies = {} }) =>
    `| \`${usage}\` | ${documentation} | ${Object.keys(strategies)
      .map((name) => `\`${name}\``)
      .join(", ")} |\n`;
  const sections = Object.entries(FUNCTION_GROUPS).map(
    ([title, functions]) =>
      `\n## ${title}\n\n| function | value | strategies |\n| --- | --- | --- |\n${functions.map(row).join("")}`,
  );
  await expect(HEAD + sections.join("")).toMatchFileSnapshot("../../docs/functions.md");
});

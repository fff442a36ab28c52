// Compiles the Ohm grammar to a recipe, which loads much faster than the grammar's text.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { grammar } from "ohm-js";

const language = new URL("../server/src/language/", import.meta.url);
const recipe = grammar(readFileSync(new URL("syntax/ideal.ohm", language), "utf8")).toRecipe();

mkdirSync(new URL("generated/", language), { recursive: true });
writeFileSync(new URL("generated/grammar.ts", language), `export default ${JSON.stringify(recipe)} as string;\n`);

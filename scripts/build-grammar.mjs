// Compiles the Ohm grammars to recipes, which load much faster than the grammars' text.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { grammar } from "ohm-js";

const language = new URL("../server/src/language/", import.meta.url);
const read = (path) => readFileSync(new URL(path, language), "utf8");

function write(name, compiled) {
  const module = `export default ${JSON.stringify(compiled.toRecipe())} as string;\n`;
  writeFileSync(new URL(`generated/${name}.ts`, language), module);
}

mkdirSync(new URL("generated/", language), { recursive: true });
write("grammar", grammar(read("syntax/ideal.ohm")));

const Foreign = grammar(read("convert/syntax/foreign.ohm"));
for (const system of ["macaulay2", "singular", "sage", "oscar", "magma"])
  write(system, grammar(read(`convert/${system}/grammar.ohm`), { Foreign }));

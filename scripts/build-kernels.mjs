// Compiles each folder of server/kernels to WebAssembly, and embeds it in a module that the engine imports.
// With arguments, compiles only the kernels named.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const root = fileURLToPath(new URL("..", import.meta.url));
const target = join(root, "server", "src", "algebra", "generated");
const named = process.argv.slice(2);
const folders = readdirSync(join(root, "server", "kernels")).filter((entry) => !entry.endsWith(".ts"));
const FLAGS = "-O3 --noAssert --runtime stub --enable simd --importMemory --noExportMemory --debug".split(" ");

mkdirSync(target, { recursive: true });
for (const name of named.length > 0 ? named : folders) {
  let binary;
  const { error, stderr } = await asc.main(
    [`server/kernels/${name}/index.ts`, "--baseDir", root, "--outFile", "kernel.wasm", ...FLAGS],
    {
      writeFile(_, contents) {
        binary = contents;
      },
    },
  );
  if (error) throw new Error(`The ${name} kernel does not compile:\n${stderr}`);
  writeFileSync(
    join(target, `${name}.ts`),
    `export default ${JSON.stringify(Buffer.from(binary).toString("latin1"))} as string;\n`,
  );
}

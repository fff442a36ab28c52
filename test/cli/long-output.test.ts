// A long text leaves the worker in pieces, which may be cut inside a character.
import { createRequire } from "node:module";
import { expect, it } from "vitest";
import { built, lasker, runJson } from "../support/lasker";

const SIZE = 9000;
const SCRIPT = `ring R = GF(7)[é, y]\ngroebner(<[é^i * y^(${SIZE + 3} - i) for i in 2..${SIZE + 1}]>)\ndim(<y>)\n`;
const BASIS = Array.from({ length: SIZE }, (_, i) => `é^${i + 2}*y^${SIZE + 1 - i}`);

it("prints a long basis whole, and before what follows it", () => {
  const blocks = lasker(["run", "-"], SCRIPT).stdout.replace(/^#.*\n/gm, "");
  expect(blocks).toBe(`<\n  ${BASIS.join(",\n  ")}\n>\n\n1\n`);
});

it("gives it whole as JSON, and from the library", async () => {
  const { results } = runJson(SCRIPT);
  expect(results.map(({ value }) => value.generators ?? value.value)).toEqual([BASIS, "1"]);
  const { evaluate } = createRequire(import.meta.url)(built("library.js"));
  expect((await evaluate(SCRIPT)).results).toEqual(results);
});

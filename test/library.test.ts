import { createRequire } from "node:module";
import { expect, it } from "vitest";
import { built, hopelessIdeal, runJson } from "./support/lasker";

const library = createRequire(import.meta.url)(built("library.js"));
const { evaluate, ring, LaskerError } = library;

it("exports little", () => {
  expect(Object.keys(library).sort()).toEqual(["LaskerError", "evaluate", "ring"]);
});

it("evaluates a script as the command does", async () => {
  const script = "ring R = QQ[x, y]\nradical(<x^2, y>)\nw\nassert dim(<x>) == 0";
  expect(await evaluate(script)).toEqual(runJson(script));
});

it("decomposes", async () => {
  const components = await ring("ZZ[x, R] # a comment").ideal("4x", "x^2\n + 0*R").decompose();
  expect(components.map(({ prime, embedded }) => [prime, embedded])).toEqual([
    [["x"], false],
    [["2", "x"], true],
  ]);
  expect(await ring("QQ[x]").ideal().decompose()).toMatchObject([{ prime: [], dim: 1 }]);
});

it.each([
  [() => ring("GF(6)[x]"), "invalid-ring"],
  [() => ring("QQ[x]; dim(<x>)"), "syntax"],
  [() => ring("QQ[x]").ideal("y"), "unknown-name"],
  [() => ring("QQ[x]").ideal("x, x"), "wrong-type"],
  [() => ring("QQ[x]").ideal("x>, <x"), "syntax"],
])("refuses %s", (call, code) => {
  expect(call).toThrow(expect.objectContaining({ name: "LaskerError", code }));
});

it("stops at a signal, and at the timeout", async () => {
  const [, definition, generators] = /= (.*)\n.*?= (.*)/.exec(hopelessIdeal("I"));
  const ideal = ring(definition).ideal(...generators.split(","));
  await expect(ideal.decompose({ signal: AbortSignal.timeout(300) })).rejects.toMatchObject({ name: "TimeoutError" });
  await expect(ideal.decompose({ signal: AbortSignal.abort("early") })).rejects.toBe("early");
  await expect(ideal.decompose({ timeout: 0.2 })).rejects.toSatisfy(
    (error) => error instanceof LaskerError && error.code === "timeout",
  );
});

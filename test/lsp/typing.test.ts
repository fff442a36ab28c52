// What stays in place, and what stays short, while a file is typed.
import { afterAll, beforeAll, expect, it } from "vitest";
import { startServer } from "../support/language-client";

const RING = "ring S = QQ[x, y]\n";
const EVERYTHING = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };

let server: Awaited<ReturnType<typeof startServer>>;
beforeAll(async () => {
  server = await startServer({ initializationOptions: { panel: true, lasker: { budget: { unasked: 60 } } } });
}, 30_000);
afterAll(async () => expect(await server.stop()).toBe(0));

/** The lines with lenses after each version of a text. */
async function lensLines(first, ...versions) {
  const file = server.open(RING + first);
  const found = [];
  for (const version of [first, ...versions]) {
    file.edit(undefined, RING + version);
    const lenses = await file.request("textDocument/codeLens");
    for (const { range, command } of lenses) expect(command.arguments[1].line).toBe(range.start.line);
    found.push([...new Set(lenses.map(({ range }) => range.start.line))].sort().join());
  }
  return found;
}

it("keeps every lens through each key of a line that others depend on", async () => {
  const typed = " + <x^2*(y - 1), y>";
  const versions = [...`${typed} `].map((_, n) => `ideal I = <x>${typed.slice(0, n)}\nradical(I)\nlet J = I^2\ndim(J)`);
  expect(new Set(await lensLines(versions[0], ...versions))).toEqual(new Set(["1,2,3"]));
});

it("keeps them while the ring is typed, moves them with their lines, and drops them when the meaning is clear", async () => {
  const rest = "let J = <x>\nJ^2";
  expect(
    await lensLines(
      rest,
      `ring T = QQ[\n${rest}`,
      `ring T = QQ[\n\n${rest}`,
      `ring T = QQ[\n\n# ${rest}`,
      "let J = x\nJ^2",
      "let J = x +\nJ^2 +",
    ),
  ).toEqual(["1,2", "2,3", "3,4", "4", "", ""]);
});

it("fits a hint into 42 characters, and leaves the rest to its tooltip", async () => {
  const file = server.open(`${RING}(x + y)^9\nresolution(<x, y>)`);
  const hints = () => file.request("textDocument/inlayHint", { range: EVERYTHING });
  await expect.poll(async () => (await hints()).length, { timeout: 30_000 }).toBe(2);
  const [power, resolution] = await hints();
  expect(power.label[0].value).toMatch(/^= x\^9 .{30,35}…$/);
  expect(power.tooltip).toMatch(/y\^9$/);
  expect(resolution.label[0].value).toBe("= S^1 ← S^2 ← S^1 ← 0");
});

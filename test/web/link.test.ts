// Links are a stored format.
import { gunzipSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, it } from "vitest";
import { fragmentOf, isLink, readLink } from "../../client/src/page/link";
import { FILE_LIMIT } from "../../client/src/page/text";
import { OLD_LINKS } from "./old-links";

const linkTo = (content, name = "a.ideal") =>
  `#v=1&name=${encodeURIComponent(name)}&gzip=${gzipSync(content).toString("base64url")}`;

it.each(OLD_LINKS)("opens an old link to $name", async ({ fragment, name, text }) => {
  expect(await readLink(fragment)).toEqual({ name, text });
});

it("gives back any text, and writes what the manual says", () =>
  fc.assert(
    fc.asyncProperty(fc.string({ unit: "grapheme" }), async (text) => {
      const fragment = await fragmentOf({ name: "ω 1+2.ideal", text });
      expect(await readLink(fragment)).toEqual({ name: "ω 1+2.ideal", text });
      const [, packed] = /^#v=1&name=[\w%+.]+&gzip=([\w-]+)$/.exec(fragment);
      expect(gunzipSync(Buffer.from(packed, "base64url")).toString()).toBe(text);
    }),
    { seed: 1, numRuns: 30 },
  ));

it("never opens a link that is cut short, or one with a changed letter as another text", async () => {
  const { fragment, text } = OLD_LINKS[0];
  for (let at = "#v=".length; at < fragment.length; at++) {
    await expect(readLink(fragment.slice(0, at))).rejects.toThrow("damaged");
    const changed = fragment.slice(0, at) + (fragment[at] === "A" ? "B" : "A") + fragment.slice(at + 1);
    const outcome = await readLink(changed).catch(({ message }) => ({ text: message.slice(0, 20) }));
    expect([text, "This link is damaged"]).toContain(outcome.text);
  }
});

it("refuses what is not text, and a later version", async () => {
  await expect(readLink(linkTo(Buffer.from([0xff, 0x41])))).rejects.toThrow("damaged");
  await expect(readLink(linkTo("a\0"))).rejects.toThrow("damaged");
  await expect(readLink("#v=2&other=1")).rejects.toThrow("later version");
  expect(["", "#", "#top"].filter(isLink)).toEqual([]);
});

it("unpacks up to the limit for a file, and stops there", async () => {
  expect((await readLink(linkTo("√".repeat(FILE_LIMIT)))).text).toHaveLength(FILE_LIMIT);
  await expect(readLink(linkTo("x".repeat(FILE_LIMIT + 1)))).rejects.toThrow("2,000,000 characters");
  // Had it been read to its end, it would be damaged.
  await expect(readLink(linkTo("x".repeat(10 * FILE_LIMIT)).slice(0, -20))).rejects.toThrow("2,000,000 characters");
  await expect(fragmentOf({ name: "a", text: "x".repeat(FILE_LIMIT + 1) })).rejects.toThrow("2,000,000 characters");
});

it.each([
  ["../../notes.exe", "notes.exe.ideal"],
  ["<b>a\u202Eb</b>.IDEAL", "babb.ideal"],
  ["", "shared.ideal"],
  ["n".repeat(500), `${"n".repeat(60)}.ideal`],
])("makes a plain name of the one in link %#", async (given, name) => {
  expect((await readLink(linkTo("1", given))).name).toBe(name);
});

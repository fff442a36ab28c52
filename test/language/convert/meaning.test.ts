import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { convert } from "../../../server/src/language/convert";
import { SYSTEMS } from "../../../server/src/language/dictionary";
import { readScript } from "../../../server/src/language/script";
import { runEach } from "./support";

describe.each(SYSTEMS)("%s", (system) => {
  const file = readFileSync(new URL(`${system}.txt`, import.meta.url), "utf8");
  const cases = [...file.matchAll(/^=== (.*) \| (holds|partly|lacks): (.*)\n((?:(?!===).*\n)*)/gm)].map(
    ([, title, duty, fact, script]) => ({ title, duty, fact, ...convert(script, system) }),
  );
  const stated = cases.filter(({ duty }) => duty !== "lacks");
  let runs = [];
  beforeAll(() => {
    runs = runEach(stated.map(({ text, fact }) => `${text}\nassert ${fact}\n`));
  });

  it.each(stated.map((it, k) => [it.title, it, k]))("%s", (_, { duty, leftOut, text }, k) => {
    expect(leftOut.length > 0, text).toBe(duty === "partly");
    expect(runs[k].errors, text).toEqual([]);
    expect(runs[k].results.at(-1).value.value).toBe(true);
  });

  it.each(cases.filter(({ duty }) => duty === "lacks").map((it) => [it.title, it]))(
    "%s",
    (_, { fact, text, leftOut }) => {
      expect(leftOut).not.toEqual([]);
      expect(
        readScript(text).statements.map(({ checked }) => checked.declares?.name),
        text,
      ).not.toContain(fact);
    },
  );
});

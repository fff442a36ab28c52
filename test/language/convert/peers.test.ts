// Generated scripts, converted and run here, against what Macaulay2 and Singular make of them.
// CONVERT_SCRIPTS and CONVERT_SEED ask for a longer run, or another one.
import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { convert } from "../../../server/src/language/convert";
import { MACAULAY2, SINGULAR, scriptsIn } from "./generated";
import { runEach } from "./support";

const COUNT = Number(process.env.CONVERT_SCRIPTS ?? 25);
const SEED = Number(process.env.CONVERT_SEED ?? 1905);

/** Each peer prints `@ script statement ring value`, with the value in our notation, or `!` after an error. */
const PEERS = {
  macaulay2: {
    command: ["M2", "--silent", "--no-prompts", "--no-readline", "--no-debug", "-q"],
    language: MACAULAY2,
    start: `
      spell = v -> if instance(v, Ideal) then "<" | demark(",", append(v_* / spell, "0")) | ">"
        else if instance(v, Matrix) then spell entries v
        else if instance(v, List) then "[" | demark(",", v / spell) | "]"
        else if instance(v, RingElement) and not instance(class v, FractionField) or instance(v, Number) or instance(v, Boolean) then toString v else "?";
      home = v -> if instance(v, List) then first append(select(v / home, h -> h != "-"), "-") else try (
        if ring v === value "R" then "R" else if ring v === value "S" then "S" else if instance(v, Number) then "-" else "?") else "-";`.replace(
      /\n {8}/g,
      " ",
    ),
    open: (opening) =>
      `scan({"x","y","z","a","b","c","f","g","I","J","L","N","M"}, s -> value(s | " = symbol " | s))\n${opening}`.replace(
        /$/gm,
        ";",
      ),
    step: ({ text, name }, label) =>
      `<< endl << "@ ${label} " << (try (value ///${text}///; ${name ? `home ${name} | " " | spell ${name}` : '"- ?"'}) else "!") << endl;`,
  },
  singular: {
    command: ["Singular", "-q", "--no-rc", "--no-warn"],
    language: SINGULAR,
    start: `LIB "primdec.lib"; option(noredefine);
      proc spell(def v) { short = 0;
        if (typeof(v) == "ideal") { return("<" + string(v) + ">"); }
        if (typeof(v) != "matrix") { return(string(v)); }
        string s = "["; for (int k = 1; k <= nrows(v); k++) { s = s + "[" + string(ideal(v[k, 1..ncols(v)])) + "],"; } return(s + "]"); }`,
    open: (opening) =>
      `if (defined(R)) { kill R, S; }\nif (defined(a)) { kill a; }\nif (defined(b)) { kill b; }\n${opening}`,
    step: ({ text, name }, label) =>
      `"@ ${label} !";\n${text}\n"@ ${label} " + nameof(basering) + " " + ${name ? `spell(${name})` : '"?"'};`,
  },
};

function answersOf(system, scripts) {
  const { command, start, open, step } = PEERS[system];
  const input = scripts.flatMap(({ opening, statements }, k) => [
    open(opening),
    ...statements.map((it, i) => step(it, `${k}:${i}`)),
  ]);
  const options = {
    input: `${[start, ...input].join("\n")}\n`,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    timeout: 500_000,
  } as const;
  const { stdout } = spawnSync(command[0], command.slice(1), options);
  const answers = new Map();
  for (const block of stdout.split(/^(?=@ \S+ !$)/m)) {
    // Singular goes on after an error, and warns of an overflow.
    const hasFailed = system === "singular" && /^ +\?|overflow/m.test(block);
    for (const [, label, ring, value] of block.matchAll(/^@ (\S+) (\S+)(?: (.*))?$/gm))
      answers.set(label, ring === "!" || hasFailed ? undefined : { ring, value: value.replace(/z\((\d)\)/g, "z_$1") });
  }
  return answers;
}

/** The statements up to the first that the peer refused, and the peer's last value for each name. */
function accepted(system, { opening, statements }, k, answers) {
  const [lines, values] = [[opening], new Map()];
  let current = "R";
  for (const [i, { text, name }] of statements.entries()) {
    const answer = answers.get(`${k}:${i}`);
    // A plain assignment that fails changes nothing in Macaulay2.
    if (!answer && system === "macaulay2" && !text.includes(";")) continue;
    if (!answer) break;
    lines.push(text);
    current = answer.ring;
    if (name) values.set(name, [...(values.get(name) ?? []), answer]);
  }
  const last = ([name, all]) => ({
    name,
    ...((system === "singular" && !/^[ab]$/.test(name) && all.findLast(({ ring }) => ring === current)) || all.at(-1)),
  });
  return {
    source: lines.join("\n"),
    facts: [...values].map(last).filter(({ ring, value }) => ring !== "?" && !/\?|infinity/.test(value)),
  };
}

it.for(Object.keys(PEERS))("gives each name the value that %s gives it", { timeout: 600_000 }, (system, { skip }) => {
  skip(Boolean(spawnSync(PEERS[system].command[0], ["--version"], { input: "" }).error));
  const scripts = scriptsIn(PEERS[system].language, COUNT, SEED);
  const answers = answersOf(system, scripts);
  const cases = scripts.map((script, k) => {
    const { source, facts } = accepted(system, script, k, answers);
    const { text, leftOut } = convert(source, system);
    const isDeclared = ({ name }) => new RegExp(`^(?:let|poly|ideal|matrix) ${name} =`, "m").test(text);
    const checks = facts
      .filter(isDeclared)
      .map(({ name, ring, value }) => `use ${ring === "S" ? "S" : "R"}; assert ${name} == ${value}`);
    return { source, facts, leftOut, checks, text: `${text}${checks.join("\n")}\n`, first: text.split("\n").length };
  });
  const tally = { right: 0, leftOut: 0, refusedWhenRun: 0 };
  const wrong = [];
  for (const [k, { results, errors }] of runEach(cases.map(({ text }) => text)).entries()) {
    const { source, text, facts, checks, first, leftOut } = cases[k];
    tally.leftOut += facts.length - checks.length;
    if (process.env.CONVERT_SEED) for (const { text, reason } of leftOut) console.log(`left out: ${reason} :: ${text}`);
    for (const [i, check] of checks.entries()) {
      const verdict = results.findLast(({ line, value }) => line === first + i && value.kind === "boolean")?.value
        .value;
      if (verdict === false) wrong.push(`${source}\n\n${text}\nfails: ${check}`);
      else tally[verdict ? "right" : "refusedWhenRun"]++;
    }
    if (process.env.CONVERT_SEED)
      for (const { line, message } of errors) console.log(`error: ${message} :: ${text.split("\n")[line - 1]}`);
  }
  if (process.env.CONVERT_SEED) console.log(system, { ...tally, wrong: wrong.length });
  expect(wrong.join("\n\n=====\n")).toBe("");
  expect(tally.right).toBeGreaterThan(COUNT);
  expect(tally.right).toBeGreaterThan(2 * (tally.leftOut + tally.refusedWhenRun));
});

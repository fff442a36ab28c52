// One job in Lasker and in the other systems. A case is { p, names, generators }, where p is 0 for QQ.
// Each contestant gives { seconds, megabytes, count }, or undefined if it does not finish.
import { isInstalled, LASKER, peakMemory, run, SINGULAR } from "./programs.mjs";

export const laskerSource = ({ p, names, generators }) =>
  `ring R = ${p ? `GF(${p})` : "QQ"}[${names.join(", ")}]\nideal I = <${generators.join(", ")}>\n`;

let startUp;

/**
 * One cold process that prints the whole result, less the time of one with nothing to compute. Its memory is
 * that of the command and its worker together.
 */
export function lasker(text, limit) {
  startUp ??= Math.min(...[1, 2, 3].map(() => run(LASKER, "ring R = QQ[x]\n", limit).seconds));
  const command = [...LASKER, "--timeout", "0"];
  const { finished, seconds, output } = run(command, text, limit);
  let megabytes;
  if (!finished) return undefined;
  const result = JSON.parse(output).results.at(-1).value;
  const { components, generators, items, value } = result;
  return {
    seconds: Math.max(0, seconds - startUp),
    get megabytes() {
      megabytes ??= peakMemory(command, text, 2 * limit);
      return megabytes;
    },
    result,
    count: (components ?? generators ?? items)?.length ?? Number(value),
  };
}

/** Singular and Macaulay2 report their own CPU time, without start-up or printing. */
function selfTimed({ finished, megabytes, output }) {
  const found = finished && !/^\s+\? /m.test(output) && output.match(/^@ (\S+) (\d+)$/m);
  return found ? { seconds: Number(found[1]) / 1000, megabytes, count: Number(found[2]) } : undefined;
}

/** `setUp` declares the ring and the ideal I. `count` is an expression in the result L. */
export function singularOn(setUp, call, limit, count = "size(L)") {
  const timed = `int start = timer; def L = ${call}; "@ " + string(timer - start) + " " + string(${count}); quit;\n`;
  return selfTimed(run(SINGULAR, `LIB "primdec.lib"; ${setUp}\n${timed}`, limit));
}

export const singular = (call, count) =>
  isInstalled("Singular") &&
  (({ p, names, generators }, limit) =>
    singularOn(`ring R = ${p}, (${names}), dp; ideal I = ${generators};`, call, limit, count));

export const macaulay2Matrix = (rows) => `matrix(R, {${rows.map((row) => `{${row}}`)}})`;

/** A case with `rows` gives their cokernel M, and any other the ideal I. */
export const macaulay2 = (call, count = "#L", library) =>
  isInstalled("M2") &&
  (({ p, names, generators, rows }, limit) => {
    const input = rows ? `M = coker ${macaulay2Matrix(rows)}` : `I = ideal(${generators})`;
    const setUp = `${library ? `needsPackage "${library}";\n` : ""}R = ${p ? `ZZ/${p}` : "QQ"}[${names}]; ${input};`;
    const timed = `T = timing(${call}); L = T#1; print("@ " | toString(1000 * T#0) | " " | toString(${count}));`;
    return selfTimed(run(["M2", "--script"], `${setUp}\n${timed}\n`, limit));
  });

/** `linearAlgebra` is 2 for exact and 44 for probabilistic. */
export const msolve = (linearAlgebra, threads = 1) =>
  isInstalled("msolve") &&
  (({ p, names, generators }, limit) => {
    const command = ["msolve", "-g", "2", "-t", `${threads}`, "-l", linearAlgebra, "-f"];
    const input = `${names}\n${p}\n${generators.join(",\n").replaceAll(" ", "")}\n`;
    const { finished, seconds, megabytes, output } = run(command, input, limit);
    const basis = finished && output.replace(/^#.*$/gm, "").match(/\[([^\]]*)\]/);
    return basis ? { seconds, megabytes, count: basis[1].split(",").length } : undefined;
  });

// msolve's input: a line of variables, the characteristic, and then the polynomials.
import { listed, type Translation, withFunctions } from "./foreign";

const INPUT = /^(\s*)(\w+(?:[ \t]*,[ \t]*\w+)*),?\s*\n\s*(\d+)[ \t]*\r?\n([^;=]*)$/;

export const isMsolve = (text: string): boolean => INPUT.test(text);

export function fromMsolve(text: string): Translation[] {
  const [, space, variables, p, polynomials] = INPUT.exec(text) ?? [];
  if (!variables) return [{ line: 1, text: text.trim() }];
  const lineAfter = (before: string): number => before.split("\n").length;
  const generators = listed(polynomials)
    .filter(Boolean)
    .map((f) => withFunctions(f, {}));
  return [
    {
      line: lineAfter(space),
      text: `${variables}\n${p}`,
      statement: `ring R = ${Number(p) === 0 ? "QQ" : `GF(${p})`}[${listed(variables).join(", ")}]`,
      changesRing: true,
    },
    {
      line: lineAfter(text.slice(0, text.length - polynomials.trimStart().length)),
      text: polynomials.trim(),
      statement: generators.includes(undefined) ? undefined : `ideal I = <\n  ${generators.join(",\n  ")}\n>`,
    },
  ];
}

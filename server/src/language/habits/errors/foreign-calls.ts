// Calls by another name, in another form, or with the arguments in another order.
import { FUNCTIONS_BY_NAME, isFunctionName } from "../../builtins/catalog";
import { callsIn, type WrittenCall } from "../calls";
import type { Draft } from "../draft";
import { guess, type Habit, type Rule, rewriting } from "../habit";
import { availableCounterparts, foreignNameLike, translations } from "../translations";

const asOurs = ({ name, arguments: given }: WrittenCall): string => `${name}(${given.join(", ")})`;

/** The readings of a call whose name or form is not ours. */
export function readingsOf(call: WrittenCall, draft: Draft): Habit[] {
  const { form, name } = call;
  const isOurs = isFunctionName(name) || draft.scope.lookUp(name)?.kind === "function";
  if (form === "method") return methodReadings(call, isOurs, draft);
  if (!isOurs) return translations(call, foreignNameLike(name) ?? name, draft);
  if (form !== "juxtaposed") return [];
  return [rewriting(call, asOurs(call), "The argument of a function stands in parentheses.")];
}

function methodReadings(call: WrittenCall, isOurs: boolean, draft: Draft): Habit[] {
  const message = "There are no methods here. A function takes the object as an argument.";
  if (call.name === "ideal") return [rewriting(call, idealOf(call.arguments.slice(1)), message)];
  const translated = translations(call, call.name, draft);
  if (isOurs) return [...translated, rewriting(call, asOurs(call), message)].map((it) => ({ ...it, message }));
  const unknown = rewriting(call.nameSpan, undefined, `There are no methods here, and no function \`${call.name}\`.`);
  return translated.length > 0 ? translated : [unknown];
}

const idealOf = (generators: readonly string[]): string =>
  `<${generators.length === 1 ? generators[0].replace(/^\[([^[\]]*)\]$/, "$1") : generators.join(", ")}>`;

/** Words that may be meant as functions. The name that a statement declares is none, and nor are those that it binds. */
export function functionWords(draft: Draft): (word: string) => boolean {
  const heads = draft.code.match(/^(?:let|ideal|poly|matrix|ring|use)\s+[^=(]*(?:\([^=]*)?=|\bfor\b[^=]{0,80}?\bin\b/g);
  const own = new Set(heads?.flatMap((head) => head.match(/\w+/g) ?? []));
  return (word) => {
    if (draft.scope.lookUp(word)?.kind === "function") return true;
    if (draft.isDeclared(word) || (own.has(word) && word !== "ideal")) return false;
    return isFunctionName(word) || foreignNameLike(word) !== undefined;
  };
}

export const foreignCalls: Rule = (draft) => {
  for (const call of callsIn(draft.code, functionWords(draft))) {
    const isKeyword = call.name === "ideal" && call.start === 0 && /^ideal\s+[^\s(]*\s*(?:=|$)/.test(draft.code);
    // A name that is still being typed, or a slip for one of the file's own, is better left to the checker.
    const isDoubtful = call.form === "bare" && (availableCounterparts(call.name).length === 0 || hasFix(draft));
    const readings = isKeyword || isDoubtful ? [] : readingsOf(call, draft);
    if (readings.length > 0) return readings;
  }
  return [];
};

const hasFix = ({ statements }: Draft): boolean =>
  statements.some(({ problems }) => problems.some(({ fixes }) => fixes));

/** `minors(M, 2)`, `generators(R)` and `dim(R/I)`. */
export const foreignArguments: Rule = (draft) =>
  [...callsIn(draft.code, isFunctionName)].flatMap((call): Habit[] => {
    if (call.form !== "plain") return [];
    const [first, ...rest] = call.arguments;
    const [, cover, modulus] = /^(\w+)(?:\^1)?\s*\/\s*(.+)$/s.exec(first ?? "") ?? [];
    if (cover && draft.kindOfName(cover) === "ring" && FUNCTIONS_BY_NAME.get(call.name)?.usage.includes("(I")) {
      const isOfQuotient = /^(?:dim|codim|degree|depth|hilbert\w+|isCohenMacaulay|resolution|\w+Primes)$/.test(
        call.name,
      );
      const text = `${call.name}(${[modulus, ...rest].join(", ")})`;
      return isOfQuotient
        ? [guess(rewriting(call, text, `\`${call.name}\` takes the ideal I, and is about R/I.`))]
        : [];
    }
    if (call.name === "ideal" && rest.length > 0 && draft.kindOfName(first) === "ring")
      return [rewriting(call, idealOf(rest), "An ideal lies in the current ring, which is not named.")];
    // Another function is no cure for arguments of the wrong type, unless it is one of rings.
    const isOfRing = draft.kindOfName(first) === "ring";
    return translations(call, call.name, draft)
      .filter(({ edits: [edit] = [] }) => edit && edit.text !== asOurs(call))
      .filter(({ edits: [edit] = [] }) => isOfRing || edit.text.startsWith(`${call.name}(`))
      .map(guess);
  });

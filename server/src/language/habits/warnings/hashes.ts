// In Macaulay2 `L#0` is an entry and `#L` a length. Here both are comments.
import type { Problem } from "../../problem";
import type { Draft } from "../draft";
import { warning } from "../habit";

const COLLECTIONS: readonly unknown[] = ["list", "decomposition", "moduleDecomposition"];

/** Only where no space parts the sign from the name of a list, and no prose follows. */
export const hashOperators = (draft: Draft): Problem[] =>
  draft.comments.flatMap(({ start, end }) => {
    const [whole, operand] = /^#(\w+)(?=\s*(?:$|[-+*^,;=<>)\]]))/.exec(draft.text.slice(start, end)) ?? [];
    if (!whole || !operand) return [];
    const before = /[^\r\n]*$/.exec(draft.code.slice(Math.max(0, start - 100), start))?.[0] ?? "";
    const list = /[\p{L}\d_]*$/u.exec(before)?.[0] ?? "";
    const offer = (replacement: string, meaning: string): Problem =>
      warning({ start, end: start + whole.length }, `\`#\` starts a comment. ${meaning}`, [
        { title: `Change to ${list}${replacement}`, replacement },
        { title: "Keep the comment, and set it apart", replacement: ` # ${operand}` },
      ]);
    if (COLLECTIONS.includes(draft.kindOfName(list)) && /^(?:\d+|\p{L})$/u.test(operand)) {
      const index = /\d/.test(operand) ? Number(operand) + 1 : `${operand} + 1`;
      return offer(`[${index}]`, `Macaulay2's \`${list}${whole}\` is \`${list}[${index}]\` here, counted from 1.`);
    }
    const isLength = COLLECTIONS.includes(draft.kindOfName(operand)) && /(?:[-+*=(]|\.\.|\bassert) ?$/.test(before);
    return isLength ? offer(`count(${operand})`, `The length of a list is \`count(${operand})\`.`) : [];
  });

// Views for hovers and code actions. Each runs in a worker: `evaluator.show(term, name, demand)`.
import { clip } from "../problem";
import type { Live } from "../values/live";
import { toText } from "./text";

const MOST_LINES = 16;
const MOST_CHARACTERS = 1200;

function excerpt(live: Live): string {
  const lines = toText(live).split("\n");
  const rest = lines.length - MOST_LINES;
  const shown = rest > 1 ? [...lines.slice(0, MOST_LINES), `# and ${rest} more lines`] : lines;
  return clip(shown.join("\n"), MOST_CHARACTERS);
}

export const HOVER_VIEWS = {
  excerpt,

  expansion(live: Live): { text: string; degree: number; terms: number } {
    if (live.kind !== "polynomial") throw new Error(`a ${live.kind} has no expansion`);
    return { text: excerpt(live), degree: live.value.degree(), terms: live.value.length };
  },

  factors(live: Live): { text: string; isIrreducible: boolean } {
    if (live.kind !== "factorization") throw new Error(`a ${live.kind} has no factors`);
    return { text: excerpt(live), isIrreducible: live.factors.length === 1 && live.factors[0].multiplicity === 1 };
  },
};

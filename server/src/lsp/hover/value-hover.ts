// What a hover says about a value that is not an ideal.
import type { Demand } from "../../evaluation/demand";
import type { Evaluator } from "../../evaluation/evaluator";
import { decomposedBy } from "../../evaluation/findings";
import { ask } from "../../language/checking/applications";
import type { Term } from "../../language/checking/term";
import { Refusal, Spoiled } from "../../language/problem";
import { type ServerContext, unasked } from "../context";
import { codeBlock, counted, plain } from "../help/markdown";
import { ifSoon } from "../patience";
import { soFarParagraph } from "./ideal-hover";

export async function valueParagraphs(context: ServerContext, term: Term): Promise<string[]> {
  const found: string[] = [];
  const missing = (): string => (found.length === 0 ? "the value" : "the factors");
  const gathering = unasked(context, undefined, async (demand) => {
    try {
      for await (const paragraph of describe(term, context.evaluator, demand)) found.push(paragraph);
      return [];
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof Spoiled)) throw error;
      return [`*Not computed: ${missing()}.* ${plain(error.message)}`];
    }
  });
  const ending = (await ifSoon(gathering)) ?? [`*Still computing: ${missing()}…*`];
  const ideal = found.length === 0 && decomposedBy(term);
  const soFar = ideal && context.evaluator.soFar(ideal);
  return [...found, ...(soFar ? [soFarParagraph(soFar)] : []), ...ending];
}

/** From the cheapest paragraph to the dearest. */
async function* describe(term: Term, evaluator: Evaluator, demand: Demand): AsyncGenerator<string> {
  if (term.type.kind !== "polynomial") return yield codeBlock(await evaluator.show(term, "excerpt", demand));
  const { text, degree, terms } = await evaluator.show(term, "expansion", demand);
  yield codeBlock(text);
  if (degree <= 0) return;
  yield `degree ${degree} · ${counted(terms, "term")}`;
  const factors = await evaluator.show(ask("factor", term), "factors", demand);
  yield factors.isIrreducible ? "**Irreducible**" : `Factored:\n${codeBlock(factors.text)}`;
}

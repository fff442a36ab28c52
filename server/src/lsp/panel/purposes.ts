// What the status bar calls the work on a part of an answer.
import { type Purpose, shortly } from "../errands";
import { type Parts, type PartWish, QUESTIONS, type Question } from "../panel-protocol";
import type { Topic } from "./subjects";

type Wish = Pick<PartWish, "part" | "index" | "strategy"> & { readonly question: Question };

const NOUNS: Partial<Record<keyof Parts, string>> = {
  absolute: "complex primes",
  containments: "diagram",
  exported: "export",
  length: "table",
  map: "maps",
  nilpotencyIndices: "nilpotency indices",
  operators: "Noetherian operators",
  picture: "picture",
  solutions: "solutions",
  staircase: "staircase",
  verification: "verification",
};

export function purposeOf(topic: Topic, wish: Wish): Purpose {
  const { file, statement, subject } = topic;
  return { title: titleOf(topic, wish), file, statement, sheet: { place: subject.place, question: wish.question } };
}

function titleOf({ name: own, subject: { source, place } }: Topic, { part, question, index, strategy }: Wish): string {
  const name = place.entry ? `${shortly(place.name ?? source)}[${place.entry}]` : shortly(own ?? source);
  if (part === "row") return `row ${index} of ${name}`;
  if (part === "trial") return `time ${strategy ?? "the default"} on ${name}`;
  if (question === "compare") return `compare algorithms on ${name}`;
  if (part !== "result") return `${NOUNS[part] ?? "details"} of ${name}`;
  if (question === "value") return shortly(source);
  return question === "decompose" ? `decompose ${name}` : `${QUESTIONS[question].title.toLowerCase()} of ${name}`;
}

// What the command prints, in pieces. The text of a large basis is most of its memory, and is never held whole.
import { shortGenerators } from "../builtins/engine";
import type { Live, Polynomial } from "../values/live";
import { LINE_WIDTH } from "./enclose";
import { toJson } from "./json";
import { generatorsText, toText } from "./text";

/** Shorter pieces are joined. */
const PIECE_LENGTH = 2 ** 15;

export function* jsonPieces(live: Live): Generator<string> {
  if (live.kind !== "ideal") return yield JSON.stringify(toJson(live));
  const quoted = (f: Polynomial): string => JSON.stringify(`${f}`);
  yield* listed('{"kind":"ideal","generators":[', live.value.basis(), quoted, ",", "]}");
}

export function* textPieces(live: Live): Generator<string> {
  if (live.kind !== "ideal") return yield toText(live);
  const generators = live.isBasis ? live.value.generators : shortGenerators(live.value);
  const mayFitOneLine = generators.reduce((terms, f) => terms + f.length, 0) <= LINE_WIDTH;
  if (mayFitOneLine) return yield generatorsText(generators);
  yield* listed("<\n  ", generators, String, ",\n  ", "\n>");
}

function* listed<T>(open: string, items: readonly T[], show: (item: T) => string, comma: string, close: string) {
  let piece = open;
  for (const [i, item] of items.entries()) {
    piece += (i > 0 ? comma : "") + show(item);
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = "";
  }
  yield piece + close;
}

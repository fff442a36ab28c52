// A small field by Zech's logarithms. With g a generator of the units, g^k is written k + 1.
import { word } from "../../memory";
import { baseSize, successors } from "./field";

/** For k below twice the order of g. */
function wrapped(k: u32): u32 {
  return min(k, k - (baseSize - 1));
}

/** sum + x·y, for non-zero x and y: g^s + g^k = g^k·(1 + g^(s - k)). */
export function addProductOfUnits(sum: u32, x: u32, y: u32): u32 {
  const k = inline.always(wrapped(x + y - 2));
  if (sum === 0) return k + 1;
  const successor = u32(word(successors, inline.always(wrapped(sum - 1 + (baseSize - 1) - k))));
  return select<u32>(inline.always(wrapped(k + successor - 1)) + 1, 0, successor);
}

/** -1 is 1 in even characteristic, and otherwise the unit of order two. */
export function negated(x: u32): u32 {
  return x === 0 || baseSize % 2 === 0 ? x : wrapped(x - 1 + (baseSize >> 1)) + 1;
}

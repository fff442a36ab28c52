// Critical pairs, thinned by the criteria of Gebauer and Möller.

import { Words, word } from "../memory";
import { spend } from "../status";
import {
  appendReducer,
  dropReducersDivisibleBy,
  findReducer,
  Polynomial,
  polynomialAt,
  reducerLead,
  reducers,
  terms,
} from "./basis";
import { degree, divides, divisibilityMask, lcm, newMonomial, stride } from "./monomials";

/** With no `second`, a generator that waits for its turn. */
export class Pair {
  first: Polynomial = changetype<Polynomial>(0);
  second: Polynomial | null = null;
  lcm: i32 = 0;
  sugar: i32 = 0;
  mask: u64 = 0;
}

export let selected = changetype<Words>(0);
let pending = changetype<Words>(0);
let spare = changetype<Words>(0);
/** The new pairs with minimal lcm so far, four words each: reducer position, whether needless, 64 support bits. */
let candidates = changetype<Words>(0);
/** For each reducer, the 64 support bits of its pair with the new polynomial. */
let supports = changetype<Words>(0);
let everyVariable: usize = 0;
let positions: usize = 0;
let bySugar = false;
let scratch: usize = 0;

/** `positionSet` holds the variables that stand for a free module's basis vectors. */
export function startPairs(allVariables: usize, positionSet: usize, useSugar: bool): void {
  selected = new Words();
  pending = new Words();
  spare = new Words();
  candidates = new Words();
  supports = new Words();
  everyVariable = allVariables;
  positions = positionSet;
  bySugar = useSugar;
  scratch = newMonomial();
}

export function pairAt(list: Words, index: i32): Pair {
  return changetype<Pair>(list.get(index));
}

function newPair(first: Polynomial, second: Polynomial | null): Pair {
  const pair = spare.length > 0 ? pairAt(spare, --spare.length) : new Pair();
  pair.first = first;
  pair.second = second;
  pending.push(changetype<i32>(pair));
  return pair;
}

export function queueGenerator(f: Polynomial): void {
  const pair = newPair(f, null);
  pair.sugar = f.sugar;
  pair.mask = 0;
}

function queuePair(f: Polynomial, g: Polynomial): void {
  const pair = newPair(f, g);
  lcm(scratch, f.lead, g.lead);
  pair.sugar = degree(scratch) + (bySugar ? max(f.sugar - degree(f.lead), g.sugar - degree(g.lead)) : 0);
  pair.mask = divisibilityMask(scratch);
  pair.lcm = terms.intern(scratch);
}

/** Moves the pairs of least sugar to `selected`, and returns that sugar. Selects nothing above `limit`. */
export function selectPairs(limit: i32): i32 {
  spare.append(selected.data, selected.length);
  selected.length = 0;
  let least = limit;
  for (let i = 0; i < pending.length; i++) least = min(least, pairAt(pending, i).sugar);
  let kept = 0;
  for (let i = 0; i < pending.length; i++) {
    if (pairAt(pending, i).sugar === least) selected.push(pending.get(i));
    else pending.set(kept++, pending.get(i));
  }
  pending.length = kept;
  return least;
}

export function addToBasis(f: Polynomial): void {
  const divisor = findReducer(f.lead);
  if (divisor) {
    // Every other pair of f follows from this one by the chain criterion.
    queuePair(divisor, f);
    return;
  }
  spend(12 * reducers.length + 2 * pending.length);
  dropChainedPairs(f.lead);
  findCandidates(f);
  for (let i = 0; i < candidates.length; i += 4) {
    if (!candidates.get(i + 1)) queuePair(polynomialAt(reducers, candidates.get(i)), f);
  }
  dropReducersDivisibleBy(f.lead);
  appendReducer(f);
}

/** Criterion B. */
function dropChainedPairs(lead: usize): void {
  const mask = divisibilityMask(lead);
  let kept = 0;
  for (let i = 0; i < pending.length; i++) {
    const pair = pairAt(pending, i);
    if ((mask & ~pair.mask) === 0 && isChained(pair, lead)) spare.push(pending.get(i));
    else pending.set(kept++, pending.get(i));
  }
  pending.length = kept;
}

function isChained(pair: Pair, lead: usize): bool {
  const second = pair.second;
  if (!second) return false;
  const multiple = terms.at(pair.lcm);
  if (!divides(lead, multiple)) return false;
  return !dividesLcm(multiple, pair.first.lead, lead) && !dividesLcm(multiple, second.lead, lead);
}

/** Criteria M and F: of the pairs with f, keeps one for each minimal lcm, and none where one is known to reduce. */
function findCandidates(f: Polynomial): void {
  const lead = f.lead;
  candidates.length = 0;
  supports.length = 0;
  const found = supports.extend(2 * reducers.length);
  // If some lcm is x·lead, every other one with more x than the lead is its multiple. That rules out most at a glance.
  let linear: u64 = 0;
  for (let i = 0; i < reducers.length; i++) {
    const other = reducerLead(i);
    const support = inline.always(excess(other, lead));
    store<u64>(found + (usize(i) << 3), support);
    if (popcnt(support) === 1 && isLinear(other, lead, support) && samePosition(other, lead)) linear |= support;
  }
  for (let i = 0; i < reducers.length; i++) {
    const support = load<u64>(found + (usize(i) << 3));
    const other = reducerLead(i);
    if (support & linear && !(popcnt(support) === 1 && isLinear(other, lead, support))) continue;
    if (inline.always(samePosition(other, lead))) offerCandidate(f, lead, i, support);
  }
}

/** Whether lcm(a, b) / b is one variable, given that its support is one bit and that no variables share bits. */
function isLinear(a: usize, b: usize, support: u64): bool {
  const lane = i32(ctz(support));
  return stride <= 4 * 64 && word(a, lane) === word(b, lane) + 1;
}

function offerCandidate(f: Polynomial, lead: usize, position: i32, support: u64): void {
  const other = reducerLead(position);
  let kept = 0;
  for (let c = 0; c < candidates.length; c += 4) {
    const entry = candidates.data + (usize(c) << 2);
    const known = load<u64>(entry, 8);
    const isBelow = (known & ~support) === 0 && dividesLcm(reducerLead(load<i32>(entry)), other, lead);
    const isAbove = (support & ~known) === 0 && dividesLcm(other, reducerLead(load<i32>(entry)), lead);
    if (isBelow) {
      // The candidates form an antichain, so none has been dropped on the way here.
      if (isAbove && isNeedless(f, position)) store<i32>(entry, 1, 4);
      return;
    }
    if (isAbove) continue;
    v128.store(candidates.data + (usize(kept) << 2), v128.load(entry));
    kept += 4;
  }
  candidates.length = kept;
  candidates.push(position);
  candidates.push(i32(isNeedless(f, position)));
  store<u64>(candidates.extend(2), support);
}

/** Both come from one known basis, or their leading monomials are coprime (Buchberger's first criterion). */
function isNeedless(f: Polynomial, position: i32): bool {
  if (f.group > 0 && f.group === polynomialAt(reducers, position).group) return true;
  const a = f.lead;
  const b = reducerLead(position);
  for (let k: usize = 0; k < stride; k += 16) {
    if (v128.any_true(v128.and(i32x4.min_s(v128.load(a + k), v128.load(b + k)), v128.load(everyVariable + k)))) {
      return false;
    }
  }
  return true;
}

function samePosition(a: usize, b: usize): bool {
  let difference = i32x4.splat(0);
  for (let k: usize = 0; k < stride; k += 16) {
    difference = v128.or(difference, v128.and(v128.xor(v128.load(a + k), v128.load(b + k)), v128.load(positions + k)));
  }
  return !v128.any_true(difference);
}

/** A bit for each variable of lcm(a, b) / b. Past 64 lanes, variables share bits. */
function excess(a: usize, b: usize): u64 {
  let bits: u64 = 0;
  for (let k: usize = 0; k < stride; k += 16) {
    const larger = v128.and(i32x4.gt_s(v128.load(a + k), v128.load(b + k)), v128.load(everyVariable + k));
    bits |= u64(i32x4.bitmask(larger)) << u64(k >> 2);
  }
  return bits;
}

/** Whether m divides lcm(a, b). */
function dividesLcm(m: usize, a: usize, b: usize): bool {
  for (let k: usize = 0; k < stride; k += 16) {
    const larger = i32x4.gt_s(v128.load(m + k), i32x4.max_s(v128.load(a + k), v128.load(b + k)));
    if (v128.any_true(v128.and(larger, v128.load(everyVariable + k)))) return false;
  }
  return true;
}

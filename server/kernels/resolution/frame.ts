// The leading terms of Schreyer's resolution, which follow from those of a Gröbner basis alone (La Scala and Stillman).
// The basis vectors of all the modules are numbered in one sequence, level by level.
import { sort, Words, word } from "../memory";
import { fail, OVERFLOW, spend } from "../status";
import { candidate, divides, exponentAt, exponentsOf, intern, leadsUnderRevlex, storeColon, stride } from "./monomials";

const HIGHEST_DEGREE = 65535;

/** The image of vector j leads with the monomial leads[j] times the vector parents[j]. */
export let leads = changetype<Words>(0);
export let parents = changetype<Words>(0);
export let degrees = changetype<Words>(0);
/** The vectors with one parent are consecutive. */
export let firstChild = changetype<Words>(0);
export let childCount = changetype<Words>(0);
/** The address of each image: its length, then a coefficient, a monomial and a vector for each term. */
export let images = changetype<Words>(0);
/** Where each level starts, and where the last one ends. */
export let levels = changetype<Words>(0);

let weights: usize = 0;
let variables = 0;
let quotients = changetype<Words>(0);
let found = changetype<Words>(0);
let spare = changetype<Words>(0);

export function startFrame(weightsAddress: usize, count: i32): void {
  weights = weightsAddress;
  variables = count;
  leads = new Words();
  parents = new Words();
  degrees = new Words();
  firstChild = new Words();
  childCount = new Words();
  images = new Words();
  levels = new Words();
  quotients = new Words();
  found = new Words();
  spare = new Words();
  levels.push(0);
}

export function degreeOf(monomial: i32): f64 {
  let degree: f64 = 0;
  for (let k = 0; k < variables; k++) degree += f64(exponentAt(exponentsOf(monomial), k)) * f64(word(weights, k));
  return degree;
}

/** A vector of the first module has the parent -1. */
export function addVector(parent: i32, lead: i32, degree: f64): void {
  if (degree > HIGHEST_DEGREE) fail(OVERFLOW);
  if (parent >= 0) {
    if (childCount.get(parent) === 0) firstChild.set(parent, leads.length);
    childCount.set(parent, childCount.get(parent) + 1);
  }
  leads.push(lead);
  parents.push(parent);
  degrees.push(i32(min(degree, HIGHEST_DEGREE)));
  firstChild.push(0);
  childCount.push(0);
  images.push(0);
}

/** By degree, and then from the largest under revlex, which makes the frame of a stable ideal minimal. */
export function leadPrecedes(a: i32, b: i32): bool {
  const difference = degreeOf(a) - degreeOf(b);
  return difference !== 0 ? difference < 0 : leadsUnderRevlex(a, b);
}

/** The syzygies of a vector lead with the minimal generators of (the leads of its earlier siblings) : its lead. */
export function addSyzygiesOf(j: i32): void {
  const width = i32(stride >> 2);
  let count = 0;
  for (let k = firstChild.get(parents.get(j)); k < j; k++) {
    quotients.length = count * width;
    const next = quotients.extend(width);
    storeColon(next, exponentsOf(leads.get(k)), exponentsOf(leads.get(j)));
    spend(10 + 3 * count);
    if (hasDivisor(next, count)) continue;
    let kept = 0;
    for (let i = 0; i <= count; i++) {
      const quotient = quotients.data + usize(i) * stride;
      if (i < count && divides(next, quotient)) continue;
      if (kept < i) memory.copy(quotients.data + usize(kept) * stride, quotient, stride);
      kept++;
    }
    count = kept;
  }
  found.length = 0;
  for (let i = 0; i < count; i++) {
    memory.copy(candidate(), quotients.data + usize(i) * stride, stride);
    found.push(intern());
  }
  sort(found, spare, leadPrecedes);
  for (let i = 0; i < count; i++) addVector(j, found.get(i), f64(degrees.get(j)) + degreeOf(found.get(i)));
}

function hasDivisor(vector: usize, count: i32): bool {
  for (let i = 0; i < count; i++) if (divides(quotients.data + usize(i) * stride, vector)) return true;
  return false;
}

export function endOfLevel(level: i32): i32 {
  return levels.get(level + 1);
}

/** The vectors of a level, by rising degree. */
export function byDegree(level: i32): Words {
  const sorted = new Words();
  for (let j = levels.get(level); j < endOfLevel(level); j++) sorted.push(j);
  sort(sorted, spare, (a: i32, b: i32): bool => degrees.get(a) < degrees.get(b));
  return sorted;
}

/** The place after the last vector that has the degree of the one at `from`. */
export function endOfDegree(sorted: Words, from: i32): i32 {
  let end = from;
  while (end < sorted.length && degrees.get(sorted.get(end)) === degrees.get(sorted.get(from))) end++;
  return end;
}

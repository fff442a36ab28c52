// The polynomials of a job, and among them the reducers: those whose leading monomials are minimal so far.
import { allocateWords, setWord, Words, word } from "../memory";
import { spend } from "../status";
import {
  degree,
  divides,
  divisibilityMask,
  MonomialTable,
  newMonomial,
  pack,
  stride,
  variableCount,
} from "./monomials";

/** Holds the terms of all polynomials, and the pairs' least common multiples. */
export let terms = changetype<MonomialTable>(0);
/** Every polynomial, by its index: the inputs, then the results in the order found. */
export let polynomials = changetype<Words>(0);
export let reducers = changetype<Words>(0);
/** The reducers' leading monomials and their 64-bit masks, side by side for a quick scan. */
let leads = changetype<Words>(0);
let masks = changetype<Words>(0);

export class Polynomial {
  index: i32 = polynomials.length;
  monomials: usize = 0;
  sugar: i32 = 0;
  /** The largest exponent, or -1 until it is needed. */
  height: i32 = -1;
  /** Inputs that share a positive group are known to be a Gröbner basis. */
  group: i32 = 0;
  /** A polynomial whose last monomials are this one's tail, if they are shared: see shared-tails.ts. */
  model: Polynomial | null = null;

  constructor(
    public length: i32,
    public coefficients: usize,
  ) {
    polynomials.push(changetype<i32>(this));
  }

  get lead(): usize {
    return terms.at(word(this.monomials, 0));
  }
}

export function polynomialAt(list: Words, index: i32): Polynomial {
  return changetype<Polynomial>(list.get(index));
}

export function startPolynomials(): void {
  polynomials = new Words();
}

export function startBasis(): void {
  terms = new MonomialTable();
  reducers = new Words();
  leads = new Words();
  masks = new Words();
}

/** Reads `count` polynomials, each as: group, length, coefficients, exponents. Returns a hash of them all. */
export function readPolynomials(input: usize, count: i32): u64 {
  let hash: u64 = 0;
  const packed = newMonomial();
  let cursor = input;
  for (let i = 0; i < count; i++) {
    const f = new Polynomial(word(cursor, 1), cursor + 8);
    f.group = word(cursor, 0);
    f.monomials = allocateWords(f.length);
    cursor += usize(2 + f.length) << 2;
    for (let t = 0; t < f.length; t++, cursor += usize(variableCount) << 2) {
      pack(packed, cursor);
      setWord(f.monomials, t, terms.intern(packed));
      f.sugar = max(f.sugar, degree(packed));
      hash = hash * 1000003 + u64(word(f.coefficients, t)) + (u64(terms.hashAt(word(f.monomials, t))) << 32);
    }
  }
  return hash;
}

export function reducerLead(position: i32): usize {
  return leads.data + usize(position) * stride;
}

function reducerMask(position: i32): u64 {
  return load<u64>(masks.data + (usize(position) << 3));
}

export function appendReducer(f: Polynomial): void {
  reducers.push(changetype<i32>(f));
  leads.append(f.lead, i32(stride >> 2));
  store<u64>(masks.extend(2), divisibilityMask(f.lead));
}

export function dropReducersDivisibleBy(m: usize): void {
  const mask = divisibilityMask(m);
  let kept = 0;
  for (let i = 0; i < reducers.length; i++) {
    if ((mask & ~reducerMask(i)) === 0 && divides(m, reducerLead(i))) continue;
    if (kept < i) {
      reducers.set(kept, reducers.get(i));
      memory.copy(reducerLead(kept), reducerLead(i), stride);
      store<u64>(masks.data + (usize(kept) << 3), reducerMask(i));
    }
    kept++;
  }
  reducers.length = kept;
  leads.length = kept * i32(stride >> 2);
  masks.length = 2 * kept;
}

/** The oldest reducer whose leading monomial divides m. */
export function findReducer(m: usize): Polynomial | null {
  const missing = ~divisibilityMask(m);
  const count = reducers.length;
  const first = masks.data;
  for (let i = 0; i < count; i++) {
    if ((load<u64>(first + (usize(i) << 3)) & missing) === 0 && divides(reducerLead(i), m)) {
      spend(i >> 1);
      return polynomialAt(reducers, i);
    }
  }
  spend(count >> 1);
  return null;
}

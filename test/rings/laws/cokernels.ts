// E presents R/H ⊕ R/<x^2> in another basis, so its answers follow from those for two ideals.
export const COKERNELS = {
  depth: ["depth(H)", "@ <= dim(H)", "depth(P) == 0", "depth(<1>) == infinity", "depth(E) == min([@, depth(<x^2>)])"],
  isCohenMacaulay: [
    "isCohenMacaulay(Z)",
    "@",
    "isCohenMacaulay(<0>)",
    "not isCohenMacaulay([[x, y, z, 0], [0, 0, 0, x + y]])",
  ],
  noetherianOperators: [
    "noetherianOperators(P^2)",
    "count(@) == degree(P^2)",
    "all([diff(f*g, d) in P for d in @])",
    "not all([diff(x + f*g, d) in P for d in @])",
  ],
};

/** More laws for functions that have a call elsewhere. */
export const FOR_MATRICES = {
  dim: ["dim(E) == max([dim(H), dim(<x^2>)])"],
  degree: ["degree([[H[1], H[2], H[count(H)]]]) == degree(H)"],
  hilbertFunction: ["hilbertFunction(E, 3) == hilbertFunction(H, 3) + hilbertFunction(<x^2>, 3)"],
  decompose: ["verify(decompose([[x*y], [x*z]]))"],
  associatedPrimes: ["all([Q in associatedPrimes(E) for Q in associatedPrimes(H)])"],
  minimalPrimes: ["minimalPrimes(E) == minimalPrimes(H & <x^2>)"],
  embeddedPrimes: ["embeddedPrimes([[x^2, x*y]]) == embeddedPrimes(<x^2, x*y>)"],
  intersect: ["intersect(E, [[x, 0], [0, x]]) in x*(E : x)", "x*(E : x) in (E & [[x, 0], [0, x]])"],
  quotient: ["annihilator(quotient(E, <x>)) == (H : x) & (<x^2> : x)"],
  saturate: ["annihilator(saturate(E, <x>)) == saturate(H, <x>)"],
  localize: ["annihilator(localize(E, <x*(y - 1)>)) == localize(H & <x^2>, <x*(y - 1)>)"],
};

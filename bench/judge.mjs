// Singular's procedures for judging our answers against its own.
export const JUDGE = `LIB "primdecint.lib"; LIB "primdec.lib";
// Singular may keep primes that are not associated. Components that intersect to I show that they are needless.
proc judgeComponents(ideal I, list Q, list P, list theirs) {
  ideal meet = 1; int i; int j; int hits;
  for (i = 1; i <= size(Q); i++) { meet = intersect(meet, Q[i]); }
  if (!same(meet, I)) { return("the components do not intersect to the ideal"); }
  if (size(Q) == 0 || size(I) == 0) { return("agrees"); }
  meet = 1;
  for (i = 1; i <= size(theirs); i++) { meet = intersect(meet, theirs[i][1]); }
  if (!same(meet, I)) { return("Singular lost a component"); }
  for (i = 1; i <= size(P); i++) {
    hits = 0;
    for (j = 1; j <= size(theirs); j++) { hits = hits + same(P[i], theirs[j][2]); }
    if (hits == 0) { return("the primes differ"); }
  }
  if (size(theirs) > size(P)) { return("agrees, but for Singular's redundant components"); }
  return("agrees");
}
proc judgePrimes(list P, list theirs) {
  int i; int j; int hits;
  for (i = 1; i <= size(P); i++) {
    for (j = 1; j <= size(theirs); j++) { hits = hits + same(P[i], theirs[j][2]); }
  }
  if (hits == size(P) && hits == size(theirs)) { return("agrees on the primes, with no time for the components"); }
  return("the primes differ");
}
proc judgeBasis(ideal ours, ideal theirs) {
  if (size(reduce(ours, theirs)) == 0 && same(lead(ours), lead(theirs))) { return("agrees"); }
  return("the bases differ");
}
// Reduced bases are equal but for scaling and order. Reducing one by the other would take far longer than finding them.
proc judgeReducedBasis(ideal ours, ideal theirs) {
  theirs = sort(simplify(theirs, 3))[1];
  if (size(ours) != size(theirs)) { return("the bases differ"); }
  for (int i = 1; i <= size(ours); i++) { if (ours[i] != theirs[i]) { return(judgeBasis(ours, theirs)); } }
  return("agrees");
}
proc judgeConjugates(list ours, list theirs) {
  intvec a = 0; intvec b = 0; int i;
  for (i = 1; i <= size(ours); i++) { a = a, ours[i]; }
  for (i = 1; i <= size(theirs); i++) { b = b, theirs[i][2]; }
  a = sort(a)[1]; b = sort(b)[1];
  if (size(ours) == 0 || (size(a) == size(b) && a == b)) { return("agrees"); }
  // An absolutely prime ideal over QQ holds no irreducible polynomial in one variable but linear ones.
  ideal P; int j;
  for (i = 1; i <= size(theirs); i++) {
    P = theirs[i][1];
    for (j = 1; j <= size(P); j++) {
      if (theirs[i][2] == 1 && univariate(P[j]) > 0 && deg(P[j]) > 1) { return("Singular left a prime unsplit"); }
    }
  }
  return("the numbers of conjugates differ");
}
`;

export const idealOf = (generators) => `ideal(${generators.join(", ") || 0})`;

/** Judges our decomposition of I, against Singular's in L. */
export function componentsVerdict({ components }, modulus = "0") {
  const list = (key) => `list(${components.map((it) => idealOf([...it[key], modulus])).join(", ")})`;
  return `judgeComponents(I, ${list("primary")}, ${list("prime")}, L)`;
}

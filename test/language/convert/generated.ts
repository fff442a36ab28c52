// Random scripts for Macaulay2 and Singular. Brackets are left out at random, so that only the right precedence gives the
// peer's value. A statement that the peer then refuses is dropped.
import fc from "fast-check";

/** `$type` in a form stands for an expression of that type, and `~type` for one that may lack its brackets. */
interface Language {
  leaves: Record<string, string[]>;
  forms: Record<string, string[]>;
  names: Record<string, string[]>;
  openings: string[];
  /** `@type` is the name that is assigned. */
  statements: string[];
}

const each = (text: string) => text.trim().split(/ *(?:\n|¦) */);

export const MACAULAY2: Language = {
  leaves: {
    int: each("0 ¦ 1 ¦ 2 ¦ 3 ¦ 5 ¦ 7 ¦ n"),
    small: each("0 ¦ 1 ¦ 2 ¦ 2 ¦ 3"),
    index: each("0 ¦ 1 ¦ (-1)"),
    var: each("x ¦ y ¦ z_1 ¦ z_2"),
    poly: each("x ¦ y ¦ z_1 ¦ z_2 ¦ (x+y) ¦ (2*y-z_1) ¦ (x*y-1) ¦ (x^2-z_2*y)"),
    ideal: each('(ideal(x*y,z_1^2)) ¦ (ideal(x^2-y,0)) ¦ (ideal{x*z_2,y*z_2}) ¦ (ideal"x2y,2xy2-x")'),
    list: each("{x,y,z_1} ¦ (gens ring x) ¦ {x*y,x-z_2}"),
    ints: each("{1,2} ¦ {3,1,2} ¦ (toList(1..n))"),
    matrix: each("(matrix{{x,y},{z_1,1}}) ¦ (genericMatrix(ring x,x,2,2)) ¦ (matrix{{y,0},{x^2,z_2}})"),
    test: each("true ¦ (n > 2)"),
  },
  forms: {
    int: each(`
      ~int+~int ¦ ~int-~int ¦ ~int*~int ¦ -~int ¦ ~int//~int ¦ ~int%~int ¦ ~small^$small ¦ #~list ¦ sum ~ints ¦ max ~ints
      $ints#$index ¦ if ~test then ~int else ~int ¦ dim ~ideal ¦ numgens ~ideal ¦ degree(~var,$poly*x+1) ¦ binomial(~int,$small)
      #minimalPrimes $ideal ¦ degree ~ideal ¦ numColumns ~matrix ¦ hilbertFunction(2,~ideal) ¦ rank $matrix ¦ step' ~int`),
    test: each(
      "~int<~int ¦ ~int==~int ¦ not ~test ¦ ~test and ~test ¦ ~test or ~test ¦ ~ideal==~ideal ¦ ~poly==~poly ¦ isSubset(~ideal,~ideal) ¦ member(~int,~ints) ¦ even ~int ¦ isPrime $ideal",
    ),
    poly: each(`
      ~poly+~poly ¦ ~poly-~poly ¦ ~poly*~poly ¦ -~poly ¦ ~poly^$small ¦ ~int*~poly ¦ ~poly/2 ¦ 3/2*~poly ¦ ~poly//~poly ¦ ~poly%~ideal
      ~poly%~poly ¦ diff($var,~poly) ¦ det ~matrix ¦ trace $matrix ¦ ~list#$index ¦ ~list_$index ¦ ~ideal_$index ¦ ~matrix_(1,0) ¦ sum ~list
      product(~list,t->t+~int) ¦ sum(2,i->z_(i+1)^i*~poly) ¦ sub(~poly,{x=>~poly,y=>~poly}) ¦ sub(~poly,$var=>~int) ¦ leadTerm $poly
      first ~list ¦ last ~list ¦ (ring x)_$index ¦ twice ~poly ¦ mix(~poly,$small) ¦ if ~test then ~poly else ~poly ¦ resultant($poly*x+1,x^2-$poly,x)
      discriminant(x^2*y-$poly,x) ¦ ({{~poly,x},{y,1}}|apply(2,i->{x^i,y}))#$index#1`),
    ideal: each(`
      ideal ~poly ¦ ideal(~poly,~poly) ¦ ideal ~list ¦ ideal ~matrix ¦ ~ideal+~ideal ¦ ~ideal*~ideal ¦ ~ideal:~ideal ¦ ~ideal:~poly ¦ ~ideal+~poly
      ~poly*~ideal ¦ ~ideal^2 ¦ intersect(~ideal,~ideal) ¦ saturate(~ideal,$var) ¦ saturate $ideal ¦ radical ~ideal ¦ trim ~ideal
      eliminate($var,~ideal) ¦ minors(2,~matrix) ¦ ideal jacobian ~ideal ¦ ideal gens gb ~ideal ¦ ideal leadTerm $ideal ¦ ideal monomialIdeal $list
      sub(~ideal,{x=>y,y=>~poly}) ¦ intersect minimalPrimes($ideal*x) ¦ ideal singularLocus $ideal ¦ topComponents ideal($poly*x,x^2)
      sum apply(~list,t->ideal t) ¦ ideal(gens $ideal*transpose gens $ideal) ¦ ker map(ring x,ring x,{x,$poly,y,x*y}) ¦ ideal basis(2,ring x)
      ideal selectInSubring(1,gens gb $ideal) ¦ ideal last coefficients(~poly,Variables=>{x,z_1})`),
    list: each(`
      {~poly,~poly} ¦ ~list|~list ¦ apply(~list,t->t*~poly) ¦ ~list/twice ¦ apply(~ints,i->x^(i%3)*~poly) ¦ for i from 1 to 2 list z_i-~poly
      for i in ~ints when i<3 list i*~poly ¦ flatten entries ~matrix ¦ ~ideal_* ¦ append(~list,~poly) ¦ reverse ~list ¦ drop($list|$list,$index)
      take(~list,2) ¦ ~list_{1,0} ¦ flatten for i to 1 list for j from i to 1 list x^i*y^j ¦ apply(subsets($list|{y},2),product)
      apply(2,i->$list#(i-1)) ¦ toList(z_1..z_2) ¦ apply($list,$list,(s,t)->s-t) ¦ flatten table(~ints,{x,y},(i,t)->i*t) ¦ 2*~list`),
    ints: each(
      "{~int,~int} ¦ ~ints|~ints ¦ toList(~small..~small+2) ¦ select(~ints|{0},i->i%2==0) ¦ apply(~ints,i->i//2-~int) ¦ sort ~ints ¦ unique ~ints ¦ for i to 3 list if i==$small then continue else i",
    ),
    matrix: each(`
      ~matrix*~matrix ¦ ~matrix+~matrix ¦ ~matrix-~poly ¦ ~poly*~matrix ¦ transpose ~matrix ¦ ~matrix^2 ¦ ~matrix_{1,0} ¦ ~matrix^{1,0} ¦ -~matrix ¦ id_((ring x)^2)
      matrix table(2,2,(i,j)->x^i*~poly+j) ¦ (jacobian ideal(~poly,~poly))^{0,1} ¦ submatrix(~matrix|~matrix,{0,1},{1,2}) ¦ ~matrix*matrix{{1,2},{3,-4}}`),
  },
  names: { int: ["a", "b"], poly: ["f", "g"], ideal: ["I", "J"], list: ["L"], ints: ["N"], matrix: ["M"], test: ["c"] },
  openings: each(`
    QQ[x,y,z_1..z_2] ¦ ZZ/7[x,y,z_1..z_(n-1)] ¦ QQ[y,z_2,x,z_1,MonomialOrder=>Lex] ¦ ZZ/101[x..y,z_1,z_2,MonomialOrder=>Eliminate 1]
    QQ[x,y,z_1,z_2,Degrees=>{1,2,3,1}] ¦ ZZ/101[x,y,z_1,z_2,MonomialOrder=>{1,Lex=>2}] ¦ ZZ/101[x,y,z_1,z_2,MonomialOrder=>{Weights=>{0,2}}] ¦ QQ[x,y,z_1,z_2,Weights=>{1,0,0,2}]
    ZZ/101[x,y,z_1,z_2]/(x^2-y*z_1) ¦ QQ[x,y,z_1,z_2,MonomialOrder=>GLex]`).map(
    (ring) =>
      `n = 3\nS = ${ring.split("[")[0]}[z_2,z_1,y,x]\nR = ${ring}\ntwice = t -> 2*t+x\nmix = (t,k) -> (u := t^k; u-k*y)\nstep' = k -> k%4-n`,
  ),
  statements: each(`
    @int = ~int ¦ @poly = ~poly ¦ @poly = ~poly ¦ @ideal = ~ideal ¦ @ideal = ~ideal ¦ @list = ~list ¦ @ints = ~ints ¦ @matrix = ~matrix ¦ @test = ~test
    @poly = ~poly; for i from 1 to 2 do @poly = @poly-~poly*z_i+i ¦ @ideal = $ideal; for t in ~list do if ~test then @ideal = @ideal+ideal(t*~poly)
    @list = {}; for i to 1 do for j from i to 2 do @list = append(@list,x^i*~poly+j) ¦ @int = 0; while @int<4 do @int = @int+1+$small
    @poly = x; scan(~ints,i->@poly = @poly*y+i) ¦ @poly = 1_(ring x); for t in ~list do (w = t+1; @poly = @poly*w)
    use S ¦ use R ¦ @ideal = sub(~ideal,S) ¦ @poly = sub(~poly,ring x)`),
};

export const SINGULAR: Language = {
  leaves: {
    int: each("0 ¦ 1 ¦ 2 ¦ 3 ¦ 5 ¦ 7 ¦ n"),
    small: each("0 ¦ 1 ¦ 2 ¦ 2 ¦ 3"),
    index: each("1 ¦ 2"),
    var: each("x ¦ y ¦ z(1) ¦ z(2)"),
    poly: each("x ¦ y ¦ z(1) ¦ z(2) ¦ 2x ¦ xy ¦ x2y ¦ 3/2y ¦ (x+y) ¦ (2y-z(1)) ¦ (xy-1)"),
    ideal: each("ideal(xy,z(1)^2) ¦ ideal(x2-y,0,y) ¦ ideal(z(1..2)) ¦ maxideal(1)"),
    matrix: each("matrix(ideal(x,y,z(1),1),2,2) ¦ unitmat(2)"),
    test: each("1 ¦ (n>2)"),
  },
  forms: {
    int: each(`
      ~int+~int ¦ ~int-~int ¦ ~int*~int ¦ ~int div ~int ¦ ~int mod ~int ¦ ~int%~int ¦ ~int / ~int ¦ ~small^$small ¦ -~int ¦ nvars(basering) ¦ deg(~poly)
      dim(std(~ideal)) ¦ mult(std(~ideal)) ¦ ncols(~ideal) ¦ size(minAssGTZ($ideal*x)) ¦ nrows(~matrix) ¦ size(1..$small) ¦ next(~int)`),
    test: each(
      "~int<~int ¦ ~int==~int ¦ ~int<>~int ¦ not ~test ¦ !~test ¦ ~test&&~test ¦ ~test||~test ¦ ~test and ~test",
    ),
    poly: each(`
      ~poly+~poly ¦ ~poly-~poly ¦ ~poly*~poly ¦ -~poly ¦ ~poly^$small ¦ ~poly**2 ¦ ~int*~poly ¦ ~poly/2 ¦ ~poly/3/2 ¦ ~poly*~int/2 ¦ ($poly*x)/x
      diff(~poly,$var) ¦ det(~matrix) ¦ trace(~matrix) ¦ $ideal[$index] ¦ $matrix[2,1] ¦ subst(~poly,x,~poly,y,~poly) ¦ lead(~poly) ¦ var($index)
      reduce(~poly,std(~ideal)) ¦ mix(~poly,$small) ¦ leadmonom($poly*x+1) ¦ resultant($poly*x+1,x2-$poly,x) ¦ z($index)`),
    ideal: each(`
      ideal(~poly,~poly) ¦ ideal(~ideal,~poly) ¦ ideal((~poly,~poly)^2) ¦ ideal((~poly,~poly)+~poly) ¦ ideal(-(~poly,y)) ¦ ideal((x,~poly)*y) ¦ ideal(~matrix)
      ~ideal+~ideal ¦ ~ideal*~ideal ¦ ~ideal+~poly ¦ ~poly+~ideal ¦ ~poly*~ideal ¦ ~ideal^2 ¦ intersect(~ideal,~ideal) ¦ quotient(~ideal,~ideal)
      sat(~ideal,ideal($var))[1] ¦ radical(~ideal) ¦ eliminate(~ideal,x*$var) ¦ minor(~matrix,2) ¦ jacob(~poly) ¦ std(~ideal) ¦ lead(std(~ideal))
      minor(jacob(~ideal),1) ¦ subst(~ideal,y,~poly) ¦ maxideal($small) ¦ simplify(~ideal,6) ¦ ideal($ideal[1..2]) ¦ equidimMax($ideal*x)`),
    matrix: each(
      "~matrix*~matrix ¦ ~matrix+~matrix ¦ ~matrix-~poly ¦ ~poly*~matrix ¦ transpose(~matrix) ¦ submat(jacob(ideal(~poly,~poly)),1..2,1..2) ¦ -~matrix",
    ),
  },
  names: { int: ["a", "b"], poly: ["f", "g"], ideal: ["I", "J"], matrix: ["M"] },
  openings: each(`
    0,(x,y,z(1..2)),dp ¦ 7,(x,y,z(1..n-1)),lp ¦ 0,(y,z(2..1),x),Dp ¦ 101,(x,y,z(1..2)),(dp(2),lp(2)) ¦ 0,(x,y,z(1..2)),wp(1,2,3,1)
    101,(x,y,z(1..2)),(a(0,2),dp) ¦ 101,(x,y,z(1..2)),(c,Wp(2,1),dp) ¦ 101,(x,y,z(1..2)),ds ¦ (0,t),(x,y,z(1..2)),(lp,dp)`).map(
    (
      ring,
    ) => `int n = 3;\nint i, j;\nring S = ${/^\d+/.exec(ring) ?? "(0,t)"},(z(2),z(1),y,x),dp;\nideal K = x-y2, z(1)*y;\nring R = ${ring};
proc mix(poly p, int k) { poly u = p^k; return(u-k*y); }\nproc next(int k) { if (k>3) { return(k-n); } return(k+1); }`,
  ),
  statements: each(`
    int @int = ~int; ¦ poly @poly = ~poly; ¦ poly @poly = ~poly; ¦ ideal @ideal = ~ideal; ¦ ideal @ideal = ~ideal, ~poly; ¦ matrix @matrix = ~matrix;
    int @int = 1; if (~test) { @int = ~int; } else { @int--; } ¦ matrix @matrix[2][2] = ~poly, ~poly, ~int; @matrix[2,$index] = ~poly;
    poly @poly = ~poly; for (i=1; i<=2; i++) { @poly = @poly-~poly*z(i)+i; } ¦ ideal @ideal; for (i=1; i<n; i++) { @ideal[i+$small] = ~poly^i; }
    ideal @ideal = ~poly; for (i=0; i<2; i++) { for (j=i; j<=2; j=j+1) { if (i+j!=$small) { @ideal = @ideal, x^i*~poly+j; } } }
    ideal @ideal; for (i=2; i>=1; i--) { @ideal[size(@ideal)+1] = ~poly-~poly*i; } ¦ int @int; while (@int<4) { @int = @int+1+$small; }
    setring S; ¦ setring R; ¦ ideal @ideal = imap(S,K); ¦ ideal @ideal = fetch(S,K); ¦ map m = S,x,~poly,y; ideal @ideal = m(K); kill m;`),
};

export interface Statement {
  text: string;
  /** The name that it gives a value. */
  name?: string;
}

export function scriptsIn(
  language: Language,
  count: number,
  seed: number,
): { opening: string; statements: Statement[] }[] {
  const streams = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed, numRuns: count });
  return streams.map((numbers) => {
    const pick = <T>(choices: T[]): T => choices[numbers.next().value % choices.length];
    const declared: Record<string, string[]> = {};
    const filled = (form: string, depth: number): string =>
      form.replace(/([$~])([a-z]+)/g, (_, mark, type) => {
        if (!language.forms[type] || pick([0, 1, 2, 3]) >= depth + 1 + Number(depth > 0) || depth === 0)
          return pick(declared[type] && pick([true, false]) ? declared[type] : language.leaves[type]);
        const inner = filled(pick(language.forms[type]), depth - 1);
        return mark === "~" && pick([true, true, false]) ? (/^[-+#]/.test(inner) ? ` ${inner}` : inner) : `(${inner})`;
      });
    const statements = Array.from({ length: 8 }, (): Statement => {
      const form = pick(language.statements);
      const type = /@([a-z]+)/.exec(form)?.[1];
      const name = type && pick(language.names[type]);
      const text = filled(form, pick([1, 2, 2])).replaceAll(`@${type}`, name);
      if (type) declared[type] = [...(declared[type] ?? []), name];
      return { text, name };
    });
    return { opening: pick(language.openings), statements };
  });
}

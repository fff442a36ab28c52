// The fixed words of the language, with the snippet that completes each and what it means.

export interface Word {
  readonly label: string;
  /** In the protocol's snippet syntax. */
  readonly snippet?: string;
  /** In Markdown. */
  readonly documentation: string;
}

/** `«1:R»` is the snippet placeholder `${1:R}`, which in a string would look like a slip. */
export const snippetOf = (text: string): string => text.replaceAll("«", "${").replaceAll("»", "}");

const word = (label: string, documentation: string, snippet?: string): Word => ({
  label,
  documentation,
  snippet: snippet && snippetOf(snippet),
});

export const STATEMENTS = [
  word("ring", "Declares a polynomial ring and makes it current.", "ring «1:R» = «2:QQ»[«3:x, y»]"),
  word("use", "Makes an earlier ring current again.", "use «1:R»"),
  word("ideal", "Names an ideal.", "ideal «1:I» = <$2>"),
  word("let", "Names any value.", "let «1:name» = $2"),
  word("let f(i) =", "Defines a function, which may call itself.", "let «1:f»(«2:i») = $3"),
  word("poly", "Names a polynomial.", "poly «1:f» = $2"),
  word("matrix", "Names a matrix, written row by row.", "matrix «1:M» = [[$2], [$3]]"),
  word("assert", "Reports an error, with both sides, if the statement is false.", "assert $1"),
];

export const FIELDS = [
  word("QQ", "The rational numbers. `QQ(t)` adds a parameter, and `QQ(a: a^2 - 2)` a root."),
  word("GF", "A finite field. If its size is not prime, `a` generates it.", "GF(«1:32003»)"),
  word("ZZ", "The integers. `ZZ/12` is their quotient."),
];

export const ORDER = word("order", "Sets the ring's monomial order. The default is grevlex.");

export const ORDERS = [
  word("grevlex", "By degree, then reverse lexicographic. Usually the fastest."),
  word("lex", "Lexicographic, with the first variable largest."),
  word("grlex", "By degree, then lexicographic."),
  word("weights", "By a weighted degree, one weight a variable, then reverse lexicographic.", "weights($1)"),
  word("neggrevlex", "Local: the lowest degree leads, and the ring is localized at the origin."),
  word("neglex", "Local: the lowest power of the first variable leads."),
  word("negweights", "Local: the lowest weighted degree leads.", "negweights($1)"),
  word("block", "A product of orders, each with its number of variables.", "block(«1:grevlex(1)», «2:grevlex(1)»)"),
  word("matrix", "By the rows of an integer matrix in turn.", "matrix([[$1], [$2]])"),
];

export const IN = word("in", "Membership of a polynomial in an ideal, or containment of one ideal in another.");

/** What may follow a value. */
export const INFIXES = [
  word(
    "for",
    "Makes a family, with an entry for each entry of a list: `[x^i for i in 1..3]`.",
    "for «1:i» in «2:1..n»",
  ),
  word("if", "After a `for` it keeps only some entries. Before a value it chooses: `if c then a else b`."),
  word("then", "In `if c then a else b`, the value if c is true. Only one branch is evaluated."),
  word("else", "In `if c then a else b`, the value if c is false. Only one branch is evaluated."),
  word("and", "True if both are. The second is evaluated only if the first is true."),
  word("or", "True if either is. The second is evaluated only if the first is false."),
  word("mod", "The remainder of an integer, from 0 to n - 1, or the normal form modulo an ideal."),
];

export const OPERAND_WORDS = [
  word("if", "Chooses one of two values, and evaluates only that.", "if $1 then $2 else $3"),
  word("not", "Negates a truth value."),
  word("true", "A truth value."),
  word("false", "A truth value."),
  word("infinity", "What vectorSpaceDim and codim give when there is no number to give."),
];

export const STRATEGY = word("strategy", "Picks the algorithm, in place of the engine's own choice.", "strategy: $1");

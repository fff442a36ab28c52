// From Ohm's parse of a skeleton to the syntax tree.
import type { Grammar, MatchResult, Node } from "ohm-js";
import { type Span, spanning } from "../problem";
import { GREATER, LESS } from "./angles";
import { plainDigits, standardName } from "./characters";
import type { Skeleton } from "./skeleton";
import {
  type Binary,
  type Brackets,
  type Clause,
  type Expression,
  type Factor,
  fractionOf,
  powerOf,
  productOf,
  type Statement,
  type Summand,
  sumOf,
} from "./tree";

const SIGNS: Readonly<Record<string, Binary["operator"]>> = {
  "∈": "in",
  "∉": "not in",
  "≠": "!=",
  "≤": "<=",
  "≥": ">=",
  "%": "mod",
  [LESS]: "<",
  [GREATER]: ">",
};

const operatorOf = ({ sourceString: sign }: Node): Binary["operator"] =>
  SIGNS[sign] ?? (sign.replace("\\", "").replace(/\s+/, " ") as Binary["operator"]);

const binary = (operator: Binary["operator"], left: Expression, right: Expression): Binary => ({
  kind: "binary",
  operator,
  left,
  right,
  ...spanning(left, right),
});

/** A leading sign belongs to the dividend, so that `-1 mod 5` is 4. */
function signedRemainder(remainder: Expression, start: number): Expression {
  if (remainder.kind === "binary") return binary("mod", signedRemainder(remainder.left, start), remainder.right);
  return sumOf([{ negated: true, operand: remainder }], start);
}

export function treeBuilder(grammar: Grammar): (match: MatchResult, skeleton: Skeleton) => Statement | Expression {
  let skeleton: Skeleton;

  /** Only for tokens: the interval of a rule may take in white space. */
  const span = ({ source }: Node): Span => ({
    start: skeleton.origins[source.startIdx],
    end: skeleton.origins[source.endIdx],
  });
  const all = <T>(iteration: Node): T[] => iteration.children.map((child) => child.tree());
  const optional = <T>(iteration: Node): T | undefined => all<T>(iteration)[0];
  const listed = <T>(list: Node): T[] => all(list.asIteration());

  const brackets = (open: Node, items: Expression[], close: Node): Brackets => ({
    kind: "brackets",
    opener: open.sourceString as Brackets["opener"],
    items,
    ...spanning(span(open), span(close)),
  });

  const chain = (first: Node, operators: Node, operands: Node): Expression =>
    all<Expression>(operands).reduce(
      (left: Expression, right, i) => binary(operatorOf(operators.child(i)), left, right),
      first.tree(),
    );

  /** From the skeleton, since the grammar may have been given the word in disguise. */
  const nameIn = (node: Node): Expression => ({
    kind: "name",
    name: standardName(skeleton.text.slice(node.source.startIdx, node.source.endIdx)),
    ...span(node),
  });

  const unpacked = (_open: Node, names: Node, _close: Node) => ({ names: listed(names), unpacks: true });

  const signed = (signs: Node, node: Node): { summand: Summand; start: number } => {
    const operand: Expression = node.tree();
    const negated = signs.children.filter((sign) => sign.sourceString === "-").length % 2 === 1;
    return { summand: { negated, operand }, start: signs.numChildren > 0 ? span(signs.child(0)).start : operand.start };
  };

  const semantics = grammar.createSemantics().addOperation<unknown>("tree", {
    Statement_ring: (_ring, name, _equals, coefficients, variables, modulus, order) => ({
      kind: "ring",
      name: name.tree(),
      coefficients: coefficients.tree(),
      variables: optional(variables),
      modulus: optional(modulus),
      order: optional(order),
    }),
    Statement_use: (_use, name) => ({ kind: "use", name: name.tree() }),
    Statement_ideal: (_ideal, name, _equals, items, _comma) => ({
      kind: "ideal",
      name: name.tree(),
      generators: listed(items),
    }),
    Statement_function: (_let, name, _open, parameters, _close, _equals, value) => ({
      kind: "function",
      name: name.tree(),
      parameters: listed(parameters),
      value: value.tree(),
    }),
    Statement_let: (word, name, _equals, value) => ({
      kind: word.sourceString,
      name: name.tree(),
      value: value.tree(),
    }),
    Statement_assert: (_assert, value) => ({ kind: "assert", value: value.tree() }),
    Statement_expression: (value) => ({ kind: "expression", value: value.tree() }),

    Coefficients(nameNode, characteristicNode, groupNodes) {
      const [name, characteristic, groups] = [
        nameNode.tree(),
        optional<Span>(characteristicNode),
        all<Span>(groupNodes),
      ];
      return { name, characteristic, groups, ...spanning(name, groups.at(-1) ?? characteristic) };
    },
    Characteristic: (_slash, number, _integers) => number.tree(),
    Variables: (_open, ranges, _comma, _close) => listed(ranges),
    VariableRange(firstNode, _dots, lastNode) {
      const [first, last] = [firstNode.tree(), optional<Span>(lastNode)];
      return { first, last, ...spanning(first, last) };
    },
    Modulus: (_slash, ideal) => ideal.tree(),
    Order: (_order, order) => order.tree(),

    Entry(item, first, rest) {
      const body: Expression = item.tree();
      if (first.numChildren === 0) return body;
      const clauses = [...all<Clause>(first), ...all<Clause>(rest.child(0))];
      return { kind: "comprehension", body, clauses, ...spanning(body, clauses[clauses.length - 1].operand) };
    },
    For: (_for, pattern, _in, list) => ({ ...pattern.tree(), operand: list.tree() }),
    Filter: (_if, condition) => ({ names: [], unpacks: false, operand: condition.tree() }),
    Pattern_whole: (name) => ({ names: [name.tree()], unpacks: false }),
    Pattern_square: unpacked,
    Pattern_round: unpacked,
    Conditional(word, condition, _then, consequent, _else, last) {
      const alternative: Expression = last.tree();
      const branches = { consequent: consequent.tree(), alternative };
      return { kind: "conditional", condition: condition.tree(), ...branches, ...spanning(span(word), alternative) };
    },
    Subscripted(stem, subscript) {
      const { items, end }: Brackets = subscript.tree();
      const name = nameIn(stem.child(0));
      return { kind: "subscripted", stem: name, indices: items, start: name.start, end };
    },

    Item: chain,
    Disjunction: chain,
    Conjunction: chain,
    // `a < b <= c` is `a < b and b <= c`.
    Comparison(first, compared) {
      let left: Expression = first.tree();
      const links = (optional<[Node, Expression][]>(compared) ?? []).map(([sign, right]) => {
        const link = binary(operatorOf(sign), left, right);
        left = right;
        return link;
      });
      return links.length === 0 ? left : links.reduce((all, link) => binary("and", all, link));
    },
    Compared_once: (sign, right) => [[sign, right.tree()]],
    Compared_chain: (signs, rights) => signs.children.map((sign, i) => [sign, rights.child(i).tree()]),
    Range: chain,
    Quotient: chain,
    Intersection: chain,
    Negation: (nots, comparison) =>
      nots.children.reduceRight(
        (operand: Expression, not): Expression => ({ kind: "not", operand, ...spanning(span(not), operand) }),
        comparison.tree(),
      ),
    Sum(first, rest) {
      const parts: ReturnType<typeof signed>[] = [first.tree(), ...all(rest)];
      return sumOf(
        parts.map((part) => part.summand),
        parts[0].start,
      );
    },
    FirstSummand(signs, product) {
      const { summand, start } = signed(signs, product);
      if (!summand.negated || summand.operand.kind !== "binary") return { summand, start };
      return { summand: { negated: false, operand: signedRemainder(summand.operand, start) }, start };
    },
    NextSummand: signed,
    Product(first, rest) {
      let factors: Factor[] = [{ divides: false, operand: first.tree() }];
      for (const factor of all<Factor | { modulus: Expression }>(rest)) {
        if ("operand" in factor) factors.push(factor);
        else factors = [{ divides: false, operand: binary("mod", productOf(factors), factor.modulus) }];
      }
      return productOf(factors);
    },
    Factor_explicit: (times, operand) =>
      operatorOf(times) === "mod"
        ? { modulus: operand.tree() }
        : { divides: times.sourceString === "/", operand: operand.tree() },
    Factor_implicit: (operand) => ({ divides: false, operand: operand.tree() }),
    Signed(signs, power) {
      const { summand, start } = signed(signs, power);
      return sumOf([summand], start);
    },
    Power(primary, indices, exponentNode) {
      const base = all<Brackets>(indices).reduce(
        (list: Expression, index): Expression => ({
          kind: "index",
          list,
          index: index.items[0],
          ...(index.items.length > 1 && { column: index.items[1] }),
          ...spanning(list, index),
        }),
        primary.tree(),
      );
      const exponent = optional<Expression>(exponentNode);
      return exponent ? powerOf(base, exponent) : base;
    },
    Index: (open, index, _comma, column, close) => brackets(open, [index.tree(), ...all<never>(column)], close),
    Exponent_raised: (_caret, exponent) => exponent.tree(),

    Primary_fraction(command, numerator, denominator) {
      return fractionOf(numerator.tree(), denominator.tree(), span(command).start);
    },
    Primary_root(sign, power) {
      const operand: Expression = power.tree();
      return { kind: "root", operand, ...spanning(span(sign), operand) };
    },
    Primary_conditional: (_if, conditional) => conditional.tree(),
    Primary_call: (callee, open, items, _comma, strategy, close) => ({
      kind: "call",
      callee: callee.tree(),
      arguments: brackets(open, listed(items), close),
      strategy: optional(strategy),
      ...spanning(span(callee), span(close)),
    }),
    Bracketed: (open, items, _comma, close) => brackets(open, listed(items), close),
    Braces: (open, item, close) => brackets(open, [item.tree()], close),
    Strategy: (_strategy, _colon, name) => name.tree(),

    plainSum: (placeholder) => skeleton.sums.get(placeholder.source.startIdx),
    number: (digits) => ({ kind: "number", digits: digits.sourceString, ...span(digits) }),
    fraction(character) {
      const [top, bottom] = plainDigits(character.sourceString)
        .split("⁄")
        .map((digits): Expression => ({ kind: "number", digits, ...span(character) }));
      return fractionOf(top, bottom, top.start);
    },
    superscript(_digits) {
      return { kind: "number", digits: plainDigits(this.sourceString), ...span(this) };
    },
    name(_stem, _subscript) {
      return nameIn(this);
    },
  });

  return (match, matched) => {
    skeleton = matched;
    return semantics(match).tree();
  };
}

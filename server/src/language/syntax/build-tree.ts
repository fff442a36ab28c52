// From Ohm's parse of a skeleton to the syntax tree.
import type { Grammar, MatchResult, Node } from "ohm-js";
import { type Span, spanning } from "../problem";
import { plainDigits, standardName } from "./characters";
import type { Skeleton } from "./skeleton";
import {
  type Binary,
  type Brackets,
  type Expression,
  fractionOf,
  powerOf,
  productOf,
  type Statement,
  type Summand,
  sumOf,
} from "./tree";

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
    all<Expression>(operands).reduce((left: Expression, right, i): Binary => {
      const sign = operators.child(i).sourceString;
      const operator = (sign === "∈" ? "in" : sign === "≠" ? "!=" : sign) as Binary["operator"];
      return { kind: "binary", operator, left, right, ...spanning(left, right) };
    }, first.tree());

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

    Item: chain,
    Comparison: chain,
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
    FirstSummand: signed,
    NextSummand: signed,
    Product: (first, rest) => productOf([{ divides: false, operand: first.tree() }, ...all<never>(rest)]),
    Factor_explicit: (times, operand) => ({ divides: times.sourceString === "/", operand: operand.tree() }),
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
          ...spanning(list, index),
        }),
        primary.tree(),
      );
      const exponent = optional<Expression>(exponentNode);
      return exponent ? powerOf(base, exponent) : base;
    },
    Index: (open, index, close) => brackets(open, [index.tree()], close),
    Exponent_raised: (_caret, exponent) => exponent.tree(),

    Primary_fraction(command, numerator, denominator) {
      return fractionOf(numerator.tree(), denominator.tree(), span(command).start);
    },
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
      return { kind: "name", name: standardName(this.sourceString), ...span(this) };
    },
  });

  return (match, matched) => {
    skeleton = matched;
    return semantics(match).tree();
  };
}

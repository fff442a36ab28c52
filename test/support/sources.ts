// Random well-typed .ideal files in untidy spelling, and what a file means apart from its spelling.
import fc from "fast-check";
import { COMPUTATIONS } from "../../server/src/language/builtins/catalog";
import { readScript } from "../../server/src/language/script";

const pick = (...choices) => fc.constantFrom(...choices);
/** Fills each `%` of a frame with a value of its own. */
const framed = (frames, part) =>
  fc.tuple(pick(...frames), part, part).map(([frame, ...parts]) => frame.replace(/%/g, () => parts.shift()));

const { polynomial } = fc.letrec((tie) => ({
  polynomial: fc.oneof(
    { maxDepth: 2 },
    pick(
      "x",
      "y",
      "f",
      "3x2y",
      "xy^2",
      "x2^3",
      "x²y",
      "z₁y",
      "z_{2}",
      "z3",
      "1~/~2x",
      "0.5",
      "x y",
      "x~**~2",
      "xy~(~y~)",
    ),
    framed(
      [
        "%~+^%",
        "%~−~%",
        "(~-~%~)",
        "%~*~%",
        "%~\\cdot %",
        "(~%~)~^~2",
        "\\frac{%}~{2}",
        "%~-~-%",
        "\\left(~%~\\right)",
        "½\\,x~*~%",
      ],
      tie("polynomial"),
    ),
  ),
}));
const ideal = fc.oneof(
  framed(
    [
      "<^%~,^%^>",
      "(~%^,~%~,^)",
      "⟨%⟩~∩~I",
      "\\langle %~\\rangle~\\cap I",
      "ideal~(~%~)",
      "I~:~<%>",
      "radical~(<%>~,^strategy~:~gtz)",
    ],
    polynomial,
  ),
  pick("I"),
);
/** Expressions in which `i` is a number. */
const indexed = fc.oneof(
  pick("z_i", "z_{i}^2", "z_(~i~+~1~)", "z_{2i}x", "z_(i mod 2~+~1)", "h~(~i~,^f~)", "i x", "(~-~i~%~3~)"),
  framed(
    ["if i~<~2 and not i~>=~0 then % else %", "%~*~z_i", "(%)~mod I", "\\sum~(%~for f in I)", "[%~,^i]~[~1~]"],
    polynomial,
  ),
);
const family = fc.oneof(
  framed(
    [
      "ideal I~=~<% for i in 1~..~2 if i~>~1~>",
      "let f~=~sum~(~% for i in 1..n~-~2^)",
      "[^[% for k in i..n] for [~i~,~j~] in [[1, 2]] if 0~<~i~<=~j^]",
      "let g~(~i~,^y~)~=^%",
      "let h~(i,~t)~=~if i~==~0 then t else h(i~-~1, t)~+~(%)",
      "substitute~(~f~,^z_i~=~(%) for i in 1..2)",
    ],
    indexed,
  ),
  pick("assert √~I~⊆~I~:~x~^~∞ or n~>~-1", "ring R~=~QQ[x,y,z1~..~z_(~n~)]", "[[x,y],[y,x]]~[~1~,~n~/~2~]"),
);
const statement = fc.oneof(
  family,
  framed(
    ["let f~=^%", "poly g~=~%", "%", "assert not % in I", "[~[%]~,^[%]~]", "[%]~[1]", "assert %~!=~%"],
    polynomial,
  ),
  framed(["ideal I~=~%", "assert % ~==^%", "dim(%)"], ideal),
  pick("use R", "ring R~=~ZZ~/~7~[x~,^y,z1~..~z4]~order block(lex(2)~,~lex(4))", "# alone; (", "let f = (x +", "w ?"),
);

/** `~` marks where spaces may go, and `^` after a comma or an operator where a line break or a comment may. */
export const untidySource = fc
  .tuple(
    fc.array(fc.tuple(statement, pick("\n", "\n\n\n", " ;", " # end \n", "\n  // line\n", ";\n")), { maxLength: 6 }),
    fc.infiniteStream(fc.nat(5)),
    pick("\n", "\r\n"),
  )
  .map(([statements, dice, lineBreak]) =>
    `ring R = QQ[x, y, z1..z4]\nlet f = x\nideal I = <y>\nlet n = 4; let h(i, t) = t^2\n${statements.flat().join("")}`
      .replace(/\^(?![23~])/g, () => ["", " ", "\n", "\n\n\t", " # why\n", "  "][dice.next().value])
      .replace(/~/g, () => ["", "", "", " ", "\t", "\u00A0 "][dice.next().value])
      .replaceAll("\n", lineBreak),
  );

/** For each statement its errors and its term, without names or positions. */
export function meaningOf(text: string) {
  const { statements } = readScript(text);
  const terms = statements.map(({ checked }) => checked.term);
  const inBody = new Set();
  const body = (instance) => inBody.add(instance) && brief(instance.body);
  const brief = (term) => {
    if (term.kind === "constant") return term.value.terms ?? term.value;
    if (term.kind === "reference") return { statement: terms.indexOf(term.target) };
    if (term.kind === "bound") return { slot: term.slot };
    if (term.kind === "call") return [inBody.has(term.instance) || body(term.instance), ...term.operands.map(brief)];
    if (term.kind !== "application") return [term.kind, ...term.operands.map(brief)];
    return [COMPUTATIONS.indexOf(term.operation), term.type.kind, ...term.operands.map(brief)];
  };
  return statements.map(({ checked: { term, problems } }) => ({
    term: term && brief(term),
    errors: problems.filter(({ severity }) => severity === "error").map(({ code }) => code),
  }));
}

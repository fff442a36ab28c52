import fc from "fast-check";
import { expect, it } from "vitest";
import { applyEdits } from "../../server/src/language/editing/edits";
import { format } from "../../server/src/language/editing/format";
import { readScript } from "../../server/src/language/script";
import { useEditor } from "../support/editing";
import { check } from "../support/polynomials";
import { meaningOf, untidySource } from "../support/sources";

const open = useEditor();
const options = { tabSize: 2, insertSpaces: true };

it.each([
  ["ring  R=GF (7) [ x1 .. x5,y ]order weights (1,2)", "ring R = GF(7)[x1..x5, y] order weights(1, 2)\n"],
  ["ideal I=< - x ^ 2+3 / 4 * y,x*- y >&J:K", "ideal I = <-x^2 + 3/4*y, x*-y> & J : K\n"],
  ["assert-x  in radical ( I,strategy :gtz );L [1]", "assert -x in radical(I, strategy: gtz); L[1]\n"],
  ["2x  y(x)(y)−x ²\\cdot\\frac{1}{2}", "2x y(x)(y) − x² \\cdot \\frac{1}{2}\n"],
  ["\n\n  a\r\n\r\n\r\n\r\n-b  \r\n\r\n", "a\n\n-b\n"],
  ["a\r\n+b", "a\r\n  + b\r\n"],
  [
    "let M=[[\na,# one\n   # two\nbb,// three\nc#four \n]]",
    "let M = [[\n  a,  # one\n  # two\n  bb,  // three\n  c    #four\n]]\n",
  ],
  ["  let f=( x+  # why\nlet g=1", "let f=( x+  # why\nlet g = 1\n"],
  [
    "let f (i,j)=if i<j and i>=-1 then x_( i+1 )else f (j , i)%2",
    "let f(i, j) = if i < j and i >= -1 then x_(i + 1) else f(j, i) % 2\n",
  ],
  ["let f (i)=-i;<f (i)for(i,j)in[[1,2]]if i>1>", "let f(i) = -i; <f(i) for (i, j) in [[1, 2]] if i > 1>\n"],
  ["√ I⊆I:x ^ ∞;M [1,2];1 .. n+1", "√I ⊆ I : x^∞; M[1, 2]; 1..n + 1\n"],
  ["let f(k) = if k>0 then 1\nelse 2", "let f(k) = if k > 0 then 1\n  else 2\n"],
  ["", ""],
])("formats %j", async (source, expected) => {
  const file = open(source);
  expect(file.edited(await file.request("textDocument/formatting", { options }))).toBe(expected);
});

it("formats a selection, with the editor's indentation", async () => {
  const file = open("1+1\n[2,\n2+2]\n3+3\n");
  const range = { start: { line: 1, character: 0 }, end: { line: 2, character: 4 } };
  const edits = await file.request("textDocument/rangeFormatting", {
    range,
    options: { tabSize: 8, insertSpaces: false },
  });
  expect(file.edited(edits)).toBe("1+1\n[2,\n\t2 + 2]\n3+3\n");
});

function keepsEverything(text) {
  const formatted = applyEdits(text, format(readScript(text), text, "  "));
  const comments = (source) => readScript(source).comments.map(({ start, end }) => source.slice(start, end).trim());
  expect(formatted.replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
  expect(comments(formatted)).toEqual(comments(text));
  expect(meaningOf(formatted)).toEqual(meaningOf(text));
  expect(format(readScript(formatted), formatted, "  ")).toEqual([]);
}

it("keeps the comments and the meaning of any file, and is idempotent", () => {
  check(fc.property(untidySource, keepsEverything), 200);
});

it("does the same for a jumble of tokens", () => {
  const pieces = [
    ..."xy2()<>[]+-*/^=:,;.²#·",
    " ",
    " ",
    "\n",
    "\n",
    "\r",
    "in",
    "not",
    "let ",
    "ideal",
    "\\cdot",
    "\\left(",
    "\\right)",
    "\\langle",
    "\\rangle",
    "\\in",
    "\\;",
    "\\mathbb{Q}",
    "$",
    "\\{",
    "\\}",
    "½",
    "_(1,",
    "//",
    ..." for | if |then|else|and|mod|..|%|<=|>=|√|∞|_|_i|\\le|\\sqrt|\\infty|\\or".split("|"),
  ];
  const jumble = fc.array(fc.constantFrom(...pieces), { maxLength: 10 });
  check(
    fc.property(jumble, (parts) => keepsEverything(`ring R = QQ[x, y]\n${parts.join("")}`)),
    2000,
  );
});

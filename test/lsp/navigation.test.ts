import { describe, expect, it } from "vitest";
import { SEMANTIC_LEGEND } from "../../server/src/lsp/navigation/semantic-tokens";
import { RING, useEditor } from "../support/editing";

const open = useEditor();
const openPlain = useEditor({});
const place = (file, { range }) => `${range.start.line}:${range.start.character} ${file.textIn(range)}`;

describe("definition", () => {
  it.each([
    [`${RING}let f = x\nlet f = $0f + 1\nlet f = y`, "1:4 f"],
    [`${RING}let x = y\n$0x`, "1:4 x"],
    [`${RING}let x = y\nuse R\n$0x`, "0:12 x"],
    [`${RING}ring S = QQ[x]\nuse $0R`, "0:5 R"],
    [`${RING}3x2$0y`, "0:15 y"],
    ["ring R = QQ[x1..x5]\n$0x₃", "0:12 x1..x5"],
    ["ring R = QQ[x_(1,1)..x_(2,2)]\nx_{2, 2}$0", "0:21 x_(2,2)"],
    [`${RING}ideal I = (x,\nideal J = ($0I + `, "1:6 I"],
    ["ring R = QQ[dim]\n$0dim(<dim>)", null],
    [`${RING}let f(y) = [x*$0y for x in y]`, "1:6 y"],
    [`${RING}[$0x for x in [x]]`, "1:7 x"],
    [`${RING}[x for x in [$0x]]`, "0:12 x"],
    ["ring R = QQ[x1..x5]\n[x_$0i for i in 1..5]", "1:9 i"],
    ["ring R = QQ[x1..x5]\n[$0x_(i + 1) for i in 1..4]", "0:12 x1..x5"],
    [`${RING}$0w`, null],
  ])("is found from %j", async (source, expected) => {
    const file = open(source);
    const location = await file.atCursor("definition");
    expect(location && place(file, location)).toBe(expected);
  });
});

it("finds the references of one declaration", async () => {
  const file = open("ring R = QQ[$0x, y]\nlet f = yx^2 # x\nring S = QQ[x]\nx\nuse R\n<x, ");
  const found = async (includeDeclaration) =>
    (await file.atCursor("references", { context: { includeDeclaration } })).map((it) => place(file, it));
  expect(await found(false)).toEqual(["1:9 x", "5:1 x"]);
  expect(await found(true)).toEqual(["0:12 x", "1:9 x", "5:1 x"]);
  expect((await file.atCursor("documentHighlight")).map(({ kind }) => kind)).toEqual([3, 2, 2]);
});

it("outlines the file by its rings", async () => {
  const source = `let n = 2\n${RING}ideal I = <x>\nlet broken = (\nring S = GF(2)[t]\nuse R\npoly f = y`;
  const brief = ({ name, detail, children = [] }) => [name, detail, ...children.map(brief)];
  expect((await open(source).request("textDocument/documentSymbol")).map(brief)).toEqual([
    ["n", "a number"],
    ["R", "QQ[x, y]", ["I", "an ideal"], ["broken", undefined]],
    ["S", "GF(2)[t]"],
    ["use R", "QQ[x, y]", ["f", "a polynomial"]],
  ]);
  expect((await openPlain(source).request("textDocument/documentSymbol"))[2]).toMatchObject({
    name: "I",
    containerName: "R",
    location: { range: { start: { line: 2 } } },
  });
});

it("folds sections, long statements and blocks of comments", async () => {
  const file = open(`# a\n# b\n${RING}ideal I = (\n  x, # c\n  y # d\n)\nring S = QQ[t]\nt\n  + 1`);
  const ranges = await file.request("textDocument/foldingRange");
  expect(ranges.map(({ startLine, endLine }) => `${startLine}-${endLine}`).sort()).toEqual([
    "0-1",
    "2-6",
    "3-5",
    "7-9",
    "8-9",
  ]);
});

describe("semantic tokens", () => {
  function decoded(file, { data }) {
    const tokens = [];
    for (let i = 0, line = 0, character = 0; i < data.length; i += 5) {
      line += data[i];
      character = (data[i] === 0 ? character : 0) + data[i + 1];
      const text = file.textIn({ start: { line, character }, end: { line, character: character + data[i + 2] } });
      tokens.push(`${text}:${SEMANTIC_LEGEND.tokenTypes[data[i + 3]]}${data[i + 4] & 2 ? "!" : ""}`);
    }
    return tokens.join(" ");
  }

  it("go by meaning, also in a broken statement", async () => {
    const file = open("ring R = QQ[x, dim] order lex\nlet f = 3x2dim # note\ndim(<f, dim, w");
    expect(decoded(file, await file.request("textDocument/semanticTokens/full")).split(" ")).toEqual(
      `ring:keyword R:type QQ:type x:variable dim:variable order:keyword lex:enumMember
       let:keyword f:variable! 3:number x:variable 2:number dim:variable # note:comment
       dim:function f:variable! dim:variable`.split(/\s+/),
    );
  });

  it("can be had for the visible part of a long file", async () => {
    const file = open(RING + Array.from({ length: 2000 }, (_, i) => `let n${i} = ${i}`).join("\n"));
    const range = { start: { line: 1500, character: 0 }, end: { line: 1500, character: 5 } };
    const tokens = await file.request("textDocument/semanticTokens/range", { range });
    expect(decoded(file, tokens)).toBe("let:keyword n1499:variable! 1499:number");
    file.close();
  });
});

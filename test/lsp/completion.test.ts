import { describe, expect, it } from "vitest";
import { RING, useEditor } from "../support/editing";

const open = useEditor();
const openPlain = useEditor({});

describe("completion", () => {
  const items = async (source, opener = open) => (await opener(source).atCursor("completion"))?.items ?? [];
  const item = async (source, label, opener = open) => (await items(source, opener)).find((it) => it.label === label);

  it.each([
    ["$0", ["ring", "assert"], ["x"]],
    [`${RING}ideal I = <x>\ndim($0\nideal J = <y>`, ["x", "I", "radical"], ["J", "R", "ring"]],
    [`${RING}ideal I = (x,\n  $0`, ["x"], ["ring", "I"]],
    [`${RING}dim(<x>)\n$0`, ["ring", "x"], []],
    [`${RING}ring S = QQ[a1..a3]\nlet f = a$0`, ["a2"], ["x"]],
    [`${RING}ring S = QQ[a]\nuse R\nlet f = $0`, ["x"], ["a"]],
    [`ring R = RR[x, y\nlet f = $0`, ["x", "y"], []],
    [`${RING}assert x $0`, ["in"], []],
  ])("offers what is in scope in %j", async (source, present, absent) => {
    const labels = (await items(source)).map(({ label }) => label);
    expect(labels).toEqual(expect.arrayContaining(present));
    expect(labels.filter((label) => absent.includes(label))).toEqual([]);
  });

  it.each([
    ["ring R = $0", ["QQ", "GF", "ZZ"]],
    ["ring R = QQ[x] o$0", ["order"]],
    [
      "ring R = QQ[x] order $0",
      ["grevlex", "lex", "grlex", "weights", "neggrevlex", "neglex", "negweights", "block", "matrix"],
    ],
    ["ring R = QQ[x, $0]", []],
    [`${RING}let f = x\nuse $0`, ["R"]],
    [`${RING}ideal r$0`, []],
    [`${RING}# ra$0`, []],
    [`${RING}x^2$0`, []],
    [`${RING}radical(<x, y>, $0)`, ["strategy"]],
  ])("offers only what fits in %j", async (source, labels) => {
    expect((await items(source)).map(({ label }) => label)).toEqual(labels);
  });

  it("offers the strategies of the function", async () => {
    expect(await item(`${RING}radical(<x>, strategy: $0)`, "gtz")).toBeDefined();
    expect(await item(`${RING}radical(<x>, strategy: $0)`, "x")).toBeUndefined();
  });

  it("completes a function with its arguments and its definition", async () => {
    const file = open(`${RING}2eli$0`);
    const { textEdit, documentation, detail } = await item(`${RING}2eli$0`, "eliminate");
    expect(file.edited([textEdit])).toBe(`${RING}2eliminate(\${1:I}, [\${2:x, y}])`);
    expect(detail).toBe("eliminate(I, [x, y]): an ideal");
    expect(documentation.value).toContain("these variables do not occur");
  });

  it("sends no snippet before a parenthesis, or to a client that takes none", async () => {
    expect((await item(`${RING}rad$0(<x>)`, "radical")).textEdit.newText).toBe("radical");
    expect((await item(`${RING}rad$0`, "radical", openPlain)).textEdit.newText).toBe("radical");
  });

  it("puts an implicit product first, and spells Greek letters", async () => {
    expect((await items("ring R = QQ[a..d]\nlet f = ad$0"))[0]).toMatchObject({ label: "ad", detail: "a*d" });
    expect(open("ring R = QQ[\\al$0").edited([(await item("ring R = QQ[\\al$0", "\\alpha")).textEdit])).toBe(
      "ring R = QQ[α",
    );
  });
});

describe("signature help", () => {
  it.each([
    ["saturate($0", "I"],
    ["saturate(<x, y>, $0", "J"],
    ["saturate(<x, $0", "I"],
    ["saturate(I,\n  # note\n  $0", "J"],
    ["eliminate(radical(I), [x, $0])", "[x, y]"],
    ["minors(2, transpose(x(y + $0", "M"],
    ["intersect(I, J, K, L$0)", "..."],
    ["decompose(I, $0)", "strategy: NAME"],
    ["dim(I)$0", undefined],
    ["dim(\nlet f = $0", undefined],
  ])("marks the argument in %j", async (source, expected) => {
    const help = await open(RING + source).atCursor("signatureHelp");
    const signature = help?.signatures[0];
    expect(signature?.label.slice(...signature.parameters[help.activeParameter].label)).toBe(expected);
  });

  it("says what an argument must be", async () => {
    const { signatures } = await open(`${RING}degree($0`).atCursor("signatureHelp");
    expect(signatures[0].parameters[0].documentation).toBe("I: a polynomial, a matrix or an ideal");
  });
});

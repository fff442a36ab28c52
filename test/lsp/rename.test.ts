import fc from "fast-check";
import { expect, it } from "vitest";
import { applyEdits } from "../../server/src/language/editing/edits";
import { rename } from "../../server/src/language/editing/rename";
import { resolve } from "../../server/src/language/editing/resolution";
import { Refusal } from "../../server/src/language/problem";
import { readScript } from "../../server/src/language/script";
import { RING, useEditor } from "../support/editing";
import { check } from "../support/polynomials";
import { meaningOf, untidySource } from "../support/sources";

const open = useEditor();

async function renamed(source, newName) {
  const file = open(source);
  return file.edited(await file.atCursor("rename", { newName }));
}

it.each([
  ["let a = 1; let $0a = a; a # a\nlet a = a; a", "b", "let a = 1; let b = a; b # a\nlet a = b; a"],
  ["ring $0R = QQ[x]; ring S = QQ[y]; use R", "T", "ring T = QQ[x]; ring S = QQ[y]; use T"],
  ["ring R = QQ[x, y]; 3$0x2y + x²", "t", "ring R = QQ[t, y]; 3t2y + t²"],
  ["ring R = QQ[$0x, y]; 3x2y + yx^2 + x2^3", "phi", "ring R = QQ[phi, y]; 3phi^2*y + y*phi^2 + (phi^2)^3"],
  ["ring R = QQ[$0x, n]; xn + nx", "i", "ring R = QQ[i, n]; i*n + n*i"],
  ["ring R = QQ[$0x, y]; let ty = 1; xy + ty", "t", "ring R = QQ[t, y]; let ty = 1; t*y + ty"],
  ["ring R = QQ[x1..x6]; $0x3 + x₃x1", "t", "ring R = QQ[x1, x2, t, x4..x6]; t + t*x1"],
  ["ring R = QQ[$0a..d]; ad", "z", "ring R = QQ[z, b..d]; zd"],
  ["ring R = QQ[x1..x3, y]; $0x2*x3y", "a..c", "ring R = QQ[a..c, y]; b*cy"],
  ["ring R = QQ[x_(1,1)..x_(2,2)]; $0x_{1,2}", "u", "ring R = QQ[x_(1,1), u, x_(2,1), x_(2,2)]; u"],
  ["ring R = QQ(t, $0a: a^2 - t)[x]; ax + a", "b", "ring R = QQ(t, b: b^2 - t)[x]; bx + b"],
  ["ring R = QQ[x, y]; ring S = R / (x*y); $0x", "t", "ring R = QQ[t, y]; ring S = R / (t*y); t"],
  ["ring R = QQ[x, y] / (xy); $0x", "t", "ring R = QQ[t, y] / (ty); t"],
  ["ring R = QQ[$0dim]; dim(<dim>)", "d", "ring R = QQ[d]; dim(<d>)"],
  ["ring R = QQ[$0x]\nideal I = (x^2,\nlet f = x +", "α", "ring R = QQ[α]\nideal I = (α^2,\nlet f = α +"],
  [`${RING}let i = 1; [x^i for $0i in 1..i] + [i]`, "k", `${RING}let i = 1; [x^k for k in 1..i] + [i]`],
  [`${RING}[[x for x in [x]] for $0x in [x]]`, "t", `${RING}[[x for x in [t]] for t in [x]]`],
  [`${RING}let f(x) = x*y; f($0x)`, "t", "ring R = QQ[t, y]\nlet f(x) = x*y; f(t)"],
  ["let $0f(k) = if k < 1 then 1 else f(k - 1); f(2)", "g", "let g(k) = if k < 1 then 1 else g(k - 1); g(2)"],
  ["ring R = QQ[x1..x4]; let f($0i) = x_i*x_{2i}", "k_0", "ring R = QQ[x1..x4]; let f(k_0) = x_(k_0)*x_{2k_0}"],
  ["let $0n = 2; ring R = GF(n)[x_1..x_n] order lex(n)", "m", "let m = 2; ring R = GF(m)[x_1..x_m] order lex(m)"],
  [
    "let n = 3; ring R = QQ[x_1..x_n]; $0x_n*x₂ + x_(n - 1)",
    "y",
    "let n = 3; ring R = QQ[y_1..y_n]; y_n*y_2 + y_(n - 1)",
  ],
  ["ring R = QQ[$0x1..x3]; [x_i for i in 1..3]", "y1..y3", "ring R = QQ[y1..y3]; [y_i for i in 1..3]"],
  ["ring R = QQ($0k_1..k_3)[x]; k_2", "c_1..c_3", "ring R = QQ(c_1..c_3)[x]; c_2"],
  ["ring R = QQ[$0o, r, x]; x or x", "t", "ring R = QQ[t, r, x]; x tr x"],
])("renames in %j to %s", async (source, newName, expected) => expect(await renamed(source, newName)).toBe(expected));

it.each([
  [`${RING}let $0f = x\nlet g = y\nf + g`, "g", "`g` in line 4 would be the value declared in line 3"],
  [`${RING}let $0f = 1\nx + y`, "y", "`y` in line 3 would be the value declared in line 2"],
  [`${RING}let $0f = 1\nxy`, "xy", "`xy` in line 3 would be the value"],
  [`${RING}$0x`, "y", "The variable `y` is listed twice"],
  [`${RING}let $0f = x\nf(y + 1)`, "degree", "`degree` in line 3 would be the built-in function"],
  [`${RING}let f = $0x\nring S = QQ[x, y]\nf + y`, "t", "The rings differ"],
  ["ring R = QQ[x, y, $0z, w]\nxyw", "yw", "can be read as"],
  [`${RING}$0x`, "let", "reserved"],
  [`${RING}$0x`, "2x", "not a name"],
  [`${RING}$0x`, "", "not a name"],
  ["ring R = QQ[$0a..c]", "u..v", "as many variables"],
  [`${RING}$0dim(<x>)`, "d", "can be renamed"],
  [`${RING}[$0i*y for i in 1..2]`, "y", "would be the bound name"],
  [`${RING}let $0c = 2; let f(k) = c*k`, "k", "would be the bound name"],
  ["ring R = QQ[$0x1..x3]; [x_i for i in 1..3]", "t", "cannot be renamed by itself"],
  ["ring R = QQ[x1..x3, x_k]; [x_i for $0i in 1..3]", "k", "would be the variable"],
  [`${RING}let $0f = 1; sum(x)`, "sum", "would be the value"],
])("refuses in %j the name %j", (source, newName, reason) => expect(renamed(source, newName)).rejects.toThrow(reason));

it("prepares with the one variable of a product", async () => {
  const file = open(`${RING}3x2$0y`);
  const { range, placeholder } = await file.atCursor("prepareRename");
  expect([file.textIn(range), placeholder]).toEqual(["y", "y"]);
});

it("keeps the meaning of any file, and accepts any name that is new to it", () => {
  const [fresh, risky] = [
    ["t", "phi", "u_7"],
    ["x", "f", "I", "xy", "z", "z2", "x2", "dim", "radical"],
  ];
  check(
    fc.property(untidySource, fc.nat(), fc.constantFrom(...fresh, ...risky), (text, choice, name) => {
      const script = readScript(text);
      const mentions = resolve(script).flatMap(({ occurrences }) => occurrences.filter((it) => it.declaration));
      const { declaration } = mentions[choice % mentions.length];
      try {
        expect(meaningOf(applyEdits(text, rename(script, text, declaration, name)))).toEqual(meaningOf(text));
      } catch (error) {
        // Two declarations of one ring stop being the same ring when only one of them changes.
        if (
          !(error instanceof Refusal) ||
          (fresh.includes(name) && !/rings differ|by itself|takes its indices/.test(error.message))
        )
          throw error;
      }
    }),
    200,
  );
});

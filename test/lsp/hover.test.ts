import { expect, it } from "vitest";
import { FUNCTIONS_BY_NAME } from "../../server/src/language/builtins/catalog";
import { PATIENT, RING, useEditor } from "../support/editing";

const open = useEditor();

async function settled(source) {
  const file = open(source);
  const hover = () => file.atCursor("hover");
  await expect.poll(async () => (await hover())?.contents.value ?? "", PATIENT).not.toContain("Still computing");
  const { range, contents } = (await hover()) ?? {};
  return contents && { subject: file.textIn(range), text: contents.value };
}

it.each([
  ["let $0f = x^2 - y^2", "f", /^`f`, a polynomial in `QQ\[x, y\]`.*degree 2 · 2 terms.*\(x [-+] y\)\*\(x [-+] y\)/s],
  ["ideal I = (x^3, $0x^2 + y^2)", "x^2 + y^2", /Irreducible.*`x`, variable 1 of `R = QQ\[x, y\]`/s],
  ["let f = x\nx + $0(f + 1)^2 + y", "(f + 1)", /^x \+ 1$/m],
  ["let f = x\nx + (f + 1)$0^2 + y", "(f + 1)^2", /^x\^2 \+ 2\*x \+ 1$/m],
  ["y - $0(x + 1)", "(x + 1)", /^x \+ 1$/m],
  ["<x>*$0xy^2", "xy^2", /^x\*y\^2$/m],
  ["ideal I = ($0x^2 = 1, w)", "x^2", /degree 2/],
  ["<x> $0& <y> : <x>", "<x> & <y>", /Radical, not prime/],
  ["<x, y>^$02", "<x, y>^2", /nilpotency index 2/],
  ["assert x $0!= y", "x != y", /^true$/m],
  ["matrix $0M = [[x, 0, 0], [0, x, y]]", "M", /\[0, x, y\].*dimension 1 · degree 1.*2 associated primes.*embedded/s],
  ["let $0M = [[1, x], [0, 1]]", "M", /Its cokernel is zero/],
  ["let $0L = [x, y]", "L", /a list of polynomials.*\[x, y\]/s],
  ["let $0f = y/x", "f", /Not computed: the value.*does not divide/],
  ["ring S = GF(7)[a..c] order lex\nuse $0S", "S", /GF\(7\)\[a, b, c\].*characteristic 7 · 3 variables · order `lex`/s],
  ["ring S = GF(9)[t]\n$0a", "a", /`a`, a generator of the field of/],
  ["ring S = R / (x*y)\nideal $0I = <x^2>", "I", /dimension 1.*2 associated primes.*embedded/s],
  [
    "ring S = ZZ[t]\nideal $0I = <4t>",
    "I",
    /dimension 1 · nilpotency index 2.*`<2>` of dimension 1(?!.*Not computed)/s,
  ],
  ["ring S = QQ[t] order ds\nideal $0I = <t^2 - t^3>", "I", /dimension 0 · degree 2.*Primary/s],
  ["diff(x, $0y)", "y", /^`y`, variable 2 of/],
  ["ring S = QQ[t] order $0lex", "lex", /first variable largest/],
  ["$0saturate(<x*y>, <y>)", "saturate", /I : J\^n.*Gianni, Trager and Zacharias.*corollary 3\.2.*Prime, hence/s],
  ["$0dim(<x", "dim", /Krull dimension/],
])("explains %j", async (source, subject, text) => {
  expect(await settled(RING + source)).toEqual({ subject, text: expect.stringMatching(text) });
});

it.each(["ideal I = (x, # $0y\n y)", "x + $0w", "$0"])("is silent in %j", async (source) => {
  expect(await settled(RING + source)).toBeUndefined();
});

it("defines every function", async () => {
  for (const { name, usage } of FUNCTIONS_BY_NAME.values()) expect((await settled(`$0${name}(`)).text).toContain(usage);
});

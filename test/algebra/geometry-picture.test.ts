import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decompose } from "../../server/src/algebra/decomposition/components/decompose";
import { UndefinedError } from "../../server/src/algebra/errors";
import { toDouble } from "../../server/src/algebra/geometry/numbers";
import { realPicture } from "../../server/src/algebra/geometry/picture";
import { realRoots } from "../../server/src/algebra/geometry/real-roots";
import { idealOf } from "../support/ideals";
import { check, ringOf } from "../support/polynomials";

function picture(names, text) {
  const result = realPicture(decompose(idealOf(ringOf(0, names), text)));
  expect(result.complete).toBe(true);
  return result;
}

const plane = (text) => picture("x y", text).pieces[0];
const space = (text) => picture("x y z", text).pieces[0];
const gap = (a, b) => Math.hypot(...a.map((x, i) => x - b[i]));
const lengthOf = (curves) => curves.flatMap((c) => c.slice(1).map((p, k) => gap(p, c[k]))).reduce((a, b) => a + b, 0);
const isClosed = (curve) => gap(curve[0], curve.at(-1)) === 0;
const worst = (points, f) => Math.max(...points.map((p) => Math.abs(f(...p))));

function areaOf(triangles) {
  let area = 0;
  for (let t = 0; t < triangles.length; t += 9) {
    const [a, b, c] = [0, 3, 6].map((k) => triangles.slice(t + k, t + k + 3));
    const sides = [gap(a, b), gap(b, c), gap(c, a)];
    const s = (sides[0] + sides[1] + sides[2]) / 2;
    area += Math.sqrt(Math.abs(sides.reduce((product, side) => product * (s - side), s)));
  }
  return area;
}

it("isolates real roots, also those that bisection hits exactly", () => {
  check(
    fc.property(fc.uniqueArray(fc.integer({ min: -20, max: 20 }), { maxLength: 7 }), (numerators) => {
      // (t^2 + 1)·∏(12t - k)
      const times = (f, k) => [...f, 0n].map((c, i) => 12n * (f[i - 1] ?? 0n) - BigInt(k) * c);
      const roots = realRoots(numerators.reduce(times, [1n, 0n, 1n])).map((root) => toDouble(root(60)));
      expect(roots).toEqual(numerators.toSorted((a, b) => a - b).map((k) => expect.closeTo(k / 12, 14)));
    }),
  );
});

describe("a picture in the plane", () => {
  it("needs two or three variables over QQ", () => {
    expect(() => picture("x", "x")).toThrow(UndefinedError);
    expect(() => picture("x y z w", "x")).toThrow(UndefinedError);
    expect(() => realPicture(decompose(idealOf(ringOf(7, "x y"), "x")))).toThrow(UndefinedError);
  });

  it("has a piece for each component", () => {
    expect(picture("x y", "x^2, x*(y - 3)").pieces).toMatchObject([
      { component: 0, dimension: 1, embedded: false, points: [], fillsSpace: false },
      { component: 1, dimension: 0, embedded: true, points: [[0, 3]], curves: [] },
    ]);
    expect(plane("x^2 + y^2 + 1")).toMatchObject({ points: [], curves: [] });
    expect(plane("0").fillsSpace).toBe(true);
    expect(realPicture([], 3)).toMatchObject({ window: { length: 3 }, pieces: [] });
  });

  it("finds a small circle far from the origin", () => {
    const { window, pieces } = picture("x y", "(x - 1000)^2 + (y + 2000)^2 - 1/10^6");
    expect(window[0][1] - window[0][0]).toBeLessThan(0.01);
    expect(lengthOf(pieces[0].curves) * 1000).toBeCloseTo(2 * Math.PI, 2);
  });

  it("closes the four ovals of Trott's quartic, and keeps a tiny oval beside a large one", () => {
    const trott = plane("144*(x^4 + y^4) - 225*(x^2 + y^2) + 350*x^2*y^2 + 81");
    expect(trott.curves.map(isClosed)).toEqual([true, true, true, true]);
    // Near (3, 0) this is a circle of radius 10^-3.
    const { curves } = plane("(x^2 + y^2 - 1)*((x - 3)^2 + y^2) - 8/10^6");
    expect(lengthOf(curves.filter(([[x]]) => x > 2)) * 1000).toBeCloseTo(2 * Math.PI, 1);
  });

  it("gives an elliptic curve an oval exactly if its discriminant is positive", () => {
    const coefficient = fc.integer({ min: -9, max: 9 });
    check(
      fc.property(coefficient, coefficient, (a, b) => {
        const discriminant = -4 * a ** 3 - 27 * b ** 2;
        fc.pre(discriminant !== 0);
        const { curves } = plane(`y^2 - x^3 - (${a})*x - (${b})`);
        expect(curves.filter(isClosed)).toHaveLength(discriminant > 0 ? 1 : 0);
        expect(worst(curves.flat(), (x, y) => y * y - x ** 3 - a * x - b)).toBeLessThan(0.05);
      }),
      12,
    );
  });

  it("does not join the branches of a hyperbola", () => {
    const { curves } = plane("x*y - 1");
    expect(curves.map((curve) => new Set(curve.map(([x]) => x > 0)).size)).toEqual([1, 1]);
  });

  it("says so when a component is out of reach", () => {
    expect(realPicture(decompose(idealOf(ringOf(0, "x y"), "x - 10^400"))).complete).toBe(false);
  });
});

describe("a picture in space", () => {
  it("traces Viviani's curve to its full length", () => {
    const { curves, points } = space("x^2 + y^2 + z^2 - 4, (x - 1)^2 + y^2 - 1");
    // (1 + cos t, sin t, 2 sin t/2) has speed √(1 + cos² t/2).
    const speeds = Array.from({ length: 100 }, (_, k) => Math.hypot(1, Math.cos((2 * Math.PI * k) / 100)));
    expect(lengthOf(curves)).toBeCloseTo((4 * Math.PI * speeds.reduce((a, b) => a + b)) / 100, 1);
    expect(worst(curves.flat(), (x, y, z) => Math.hypot(x, y, z) - 2)).toBeLessThan(1e-4);
    expect(points).toEqual([]);
  });

  it("takes neither branches nor points from a shadow", () => {
    // The shadows on z = 0 are a circle and a cubic with an acnode, over which z is not real.
    expect(space("x^2 + y^2 - 1, z^2 + 2 - x")).toMatchObject({ curves: [], points: [] });
    expect(space("x - z^2 - 1, y - z^3 - z")).toMatchObject({ curves: { length: 1 }, points: [] });
    expect(space("y^2 - x^3 + x^2, z - x*y").points).toEqual([[0, 0, 0]]);
  });

  it("covers a sphere once", () => {
    const { triangles, curves } = space("(x - 50)^2 + y^2 + z^2 - 1");
    expect(areaOf(triangles) / (4 * Math.PI)).toBeCloseTo(1, 1);
    expect(curves).toEqual([]);
  });

  it("draws the curves of a surface where no sign changes", () => {
    const axis = space("x^2 + y^2");
    expect(axis.triangles).toEqual([]);
    expect(worst(axis.curves.flat(), (x, y) => Math.hypot(x, y))).toBe(0);
    const handle = space("x^2 - y^2*z").curves.flat();
    expect(handle.some(([x, y, z]) => x === 0 && y === 0 && z < -1)).toBe(true);
  });

  it("draws a tube too thin for the grid as its two folds", () => {
    // Its core is an ellipse with half-axes 1 and √2, of length 7.64.
    expect(lengthOf(space("(x^2 + y^2 - 1)^2 + (z - x)^2 - 1/10^6").curves) / 2).toBeCloseTo(7.64, 1);
  });

  it("stays under a megabyte with many surfaces", () => {
    const planes = Array.from({ length: 8 }, (_, k) => `(x + ${k}*y + ${k * k}*z - 1)`).join("*");
    const result = picture("x y z", planes);
    expect(result.pieces.every(({ triangles }) => triangles.length > 0)).toBe(true);
    expect(JSON.stringify(result).length).toBeLessThan(2 ** 20);
  });
});

it.each([
  ["x^2 + y^2", 1],
  ["y^2 - x^3 + x^2", 1],
  ["(y - x^2)^2 + x^6", 1],
  ["(x^2 - 2)^2 + (y^2 - 3)^2", 4],
  ["y^2 - x^3 - x^2", 0],
  ["y^2 - x^3", 0],
  ["x^7 - y^11", 0],
  ["x^2 + y^2 + z^2 - x^3", 1],
  ["x^4 + y^4 + z^4", 1],
  ["x^2 + y^2 - z^2", 0],
  ["x^2 + (y - z^2)^2 - z^7", 0],
])("marks the isolated points of %s, and no other singular point", (text, count) => {
  expect((text.includes("z") ? space : plane)(text).points).toHaveLength(count);
});

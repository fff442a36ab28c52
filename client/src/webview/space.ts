// A picture in three variables, which turns with the pointer and the arrow keys.
import { zoomIdentity } from "d3-zoom";
import type { Picture, Piece } from "../../../server/src/lsp/panel-protocol";
import { element, note, svg } from "./elements";
import { figure, label, moveLabel, numberText, pathThrough } from "./figures";
import { math } from "./formulas";
import { colourClass, standFor } from "./links";
import { type Colour, dot, meshOf, Raster } from "./raster";
import { ARROWS, controls } from "./viewport";

type Vector = readonly number[];

/** The drawing's own units. The window is the cube from -1 to 1, whose corners must fit however it is turned. */
const SIDE = 320;
const SCALE = SIDE / 3.5;
const LIGHT = [-0.35, 0.5, 0.79];
const START = { azimuth: 0.5, elevation: 0.38 };
/** A curve that lies on a surface is only about as near as the surface's mesh. */
const DEPTH_SLACK = 0.06;
/** Where a curve passes behind a surface is looked for in steps of this length. */
const STEP = 0.03;

/** The next picture is seen from the same side, so that an edit changes only what it must. */
let view = START;

export function space({ window, pieces }: Picture, variables: readonly string[]): HTMLElement[] {
  const toCube = (point: Vector): Vector =>
    point.map((x, i) => (2 * (x - window[i][0])) / (window[i][1] - window[i][0]) - 1);
  const shapes = pieces.map((piece) => ({
    piece,
    mesh: meshOf(
      Array.from({ length: piece.triangles.length / 3 }, (_, k) => toCube(piece.triangles.slice(3 * k, 3 * k + 3))),
    ),
    curves: piece.curves.map((line) => subdivided(line.map(toCube))),
    points: piece.points.map(toCube),
    probe: element("span", `probe ${colourClass(piece.component)}`),
  }));
  const [behind, before] = [0, 1].map(() => svg("svg", { viewBox: `0 0 ${SIDE} ${SIDE}` }));
  const canvas = element("canvas", "");
  const names = variables.map((name) => label(name, 0, 0));
  const description = "The real points in space. The arrow keys turn it, and Home turns it back.";
  const node = figure("space", description, behind, canvas, before, ...names, ...shapes.map(({ probe }) => probe));

  let camera = zoomIdentity;

  function draw(size: number): void {
    const [right, up, near] = frame();
    const project = (point: Vector): number[] => [
      camera.applyX(SIDE / 2 + SCALE * dot(point, right)),
      camera.applyY(SIDE / 2 - SCALE * dot(point, up)),
      dot(point, near),
    ];
    const light = [0, 1, 2].map((i) => dot(LIGHT, [right[i], up[i], near[i]]));
    const raster = new Raster(size);
    for (const { mesh, probe } of shapes) {
      if (mesh.corners.length === 0) continue;
      const vertices = mesh.vertices.map(project).map(([x, y, depth], k) => {
        const facing = Math.abs(dot(mesh.normals[k], light));
        return [(x * size) / SIDE, (y * size) / SIDE, depth, 0.52 + 0.55 * facing + 0.3 * facing ** 12];
      });
      raster.add(vertices, mesh.corners, colourOf(probe));
    }
    canvas.width = canvas.height = size;
    canvas.getContext("2d")?.putImageData(raster.image(), 0, 0);

    const isHidden = ([x, y, depth]: Vector): boolean =>
      raster.depthAt((x * size) / SIDE, (y * size) / SIDE) > depth + DEPTH_SLACK;
    const rails = [0, 1, 2].map((axis) => railBeside(axis, near, right));
    behind.replaceChildren(
      ...box(project, near),
      ...rails.map((rail) => arrow(project(rail(-0.45)), project(rail(0)))),
    );
    before.replaceChildren(
      ...shapes.map(({ piece, curves, points }) =>
        overlay(
          piece,
          curves.map((line) => line.map(project)),
          points.map(project),
          isHidden,
        ),
      ),
    );
    for (const [axis, name] of names.entries()) {
      const [x, y] = project(rails[axis](0.22));
      moveLabel(name, x / SIDE, y / SIDE);
    }
  }

  const pixels = (isMoving: boolean): number => Math.max(1, Math.round(node.clientWidth * (isMoving ? 1 : 2)));
  const redraw = makeTurnable(node, (isMoving) => draw(pixels(isMoving)));
  const tools = controls({
    name: "real-points",
    drawing: node,
    frame: node,
    surface: before,
    scales: [1, 12],
    pansWithShift: true,
    repaint: (size = pixels(false)) => draw(size),
    onZoom(transform) {
      camera = transform;
      redraw(true);
    },
    onRest: () => redraw(false),
    onReset() {
      view = START;
    },
  });
  tools.behaviour.translateExtent([
    [-SIDE / 4, -SIDE / 4],
    [1.25 * SIDE, 1.25 * SIDE],
  ]);
  const ranges = window.map(([low, high], i) =>
    element("span", "range", `${numberText(low)} ≤ `, math(variables[i]), ` ≤ ${numberText(high)}`),
  );
  return [node, tools.node, note(...ranges.flatMap((range) => [range, " "]))];
}

/** The directions to the right, upwards and towards the eye. The third variable stays upright. */
function frame(): Vector[] {
  const [c, s, cUp, sUp] = [view.azimuth, view.elevation].flatMap((angle) => [Math.cos(angle), Math.sin(angle)]);
  return [
    [-s, c, 0],
    [-c * sUp, -s * sUp, cUp],
    [c * cUp, s * cUp, sUp],
  ];
}

function subdivided(line: readonly Vector[]): Vector[] {
  return line.flatMap((point, k) => {
    const next = line[k + 1] ?? point;
    const steps = Math.min(200, Math.max(1, Math.ceil(Math.hypot(...point.map((x, i) => x - next[i])) / STEP)));
    return Array.from({ length: steps }, (_, j) => point.map((x, i) => x + ((next[i] - x) * j) / steps));
  });
}

const colourOf = (probe: HTMLElement): Colour =>
  (getComputedStyle(probe).color.match(/[\d.]+/g) ?? [0, 0, 0]).slice(0, 3).map(Number) as unknown as Colour;

/** Curves and points are drawn over the surfaces, and faintly where they lie behind one. */
function overlay(piece: Piece, curves: Vector[][], points: Vector[], isHidden: (point: Vector) => boolean): SVGElement {
  const runs: Vector[][][] = [[], []];
  for (const line of curves) {
    let run: Vector[] = [];
    for (const [k, point] of line.entries()) {
      run.push(point);
      if (k > 0 && isHidden(point) === isHidden(line[k - 1])) continue;
      run = [point];
      runs[Number(isHidden(point))].push(run);
    }
  }
  const [shown, hidden] = runs.map((lines) => lines.map(pathThrough).join(""));
  const kind = piece.triangles.length > 0 ? "curve seam" : "curve";
  const group = svg(
    "g",
    { class: piece.embedded ? "piece embedded" : "piece" },
    piece.fillsSpace && svg("rect", { class: "everything", width: SIDE, height: SIDE }),
    hidden && svg("path", { class: `${kind} hidden`, d: hidden }),
    shown && piece.triangles.length === 0 && svg("path", { class: "casing", d: shown }),
    shown && svg("path", { class: kind, d: shown }),
    ...points.map((point) => {
      const [cx, cy] = point;
      return svg("circle", { class: isHidden(point) ? "point hidden" : "point", cx, cy, r: piece.embedded ? 6 : 4.5 });
    }),
  );
  return standFor(piece.component, group);
}

/** The three far walls of the window. */
function box(project: (point: Vector) => Vector, near: Vector): SVGElement[] {
  return [0, 1, 2].map((axis) => {
    const square = [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ].map((corner) => corner.toSpliced(axis, 0, near[axis] > 0 ? -1 : 1));
    return svg("path", { class: "wall", d: `${pathThrough(square.map(project))}Z` });
  });
}

function arrow(from: Vector, [x, y]: Vector): SVGElement {
  const angle = Math.atan2(y - from[1], x - from[0]);
  const [left, right] = [-0.45, 0.45].map((turn) => [x - 5 * Math.cos(angle + turn), y - 5 * Math.sin(angle + turn)]);
  return svg("path", { class: "axis", d: pathThrough([from, [x, y]]) + pathThrough([left, [x, y], right]) });
}

/** A line along an axis, just outside an outer edge of the window. */
function railBeside(axis: number, near: Vector, right: Vector): (along: number) => Vector {
  const side = (x: number): number => (x > 0 ? 1.12 : -1.12);
  const place = axis === 2 ? right.map((x) => side(-x)) : [side(near[0]), side(near[1]), side(-near[2])];
  return (along) => place.with(axis, along);
}

/** Gives a function that draws at the next frame, and coarsely while the picture is moving. */
function makeTurnable(node: HTMLElement, draw: (isMoving: boolean) => void): (isMoving: boolean) => void {
  let isDragged = false;
  let due: { isMoving: boolean } | undefined;
  function redraw(isMoving: boolean): void {
    if (!due) {
      requestAnimationFrame(() => {
        if (node.isConnected) draw(due?.isMoving === true);
        else themes.disconnect();
        due = undefined;
      });
    }
    due = { isMoving };
  }
  function turn([across, down]: Vector, radians: number): void {
    const elevation = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, view.elevation + down * radians));
    view = { azimuth: view.azimuth - across * radians, elevation };
    redraw(isDragged);
  }
  node.addEventListener("pointerdown", ({ pointerId, shiftKey, target }) => {
    isDragged = !shiftKey;
    if (isDragged) (target as Element).closest(".space > svg")?.setPointerCapture(pointerId);
  });
  node.addEventListener("pointermove", ({ movementX, movementY }) => isDragged && turn([movementX, movementY], 0.01));
  for (const type of ["pointerup", "lostpointercapture"]) {
    node.addEventListener(type, () => {
      isDragged = false;
      redraw(false);
    });
  }
  node.addEventListener("keydown", (event) => {
    if (event.shiftKey || !(event.key in ARROWS)) return;
    event.preventDefault();
    turn(ARROWS[event.key], 0.15);
  });
  new ResizeObserver(() => redraw(false)).observe(node);
  // The colours on the canvas do not follow the theme by themselves.
  const themes = new MutationObserver(() => redraw(false));
  themes.observe(document.body, { attributeFilter: ["class"] });
  return redraw;
}

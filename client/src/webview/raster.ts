// Shaded, slightly transparent surfaces by a depth buffer. It needs no graphics card, which a remote desktop may lack.

export type Colour = readonly [red: number, green: number, blue: number];

/** Corners that triangles share are stored once, so that they can share a normal. */
export interface Mesh {
  readonly vertices: readonly (readonly number[])[];
  readonly normals: readonly (readonly number[])[];
  /** Three vertices a triangle. */
  readonly corners: readonly number[];
}

const OPACITY = 0.84;

export const dot = (a: readonly number[], b: readonly number[]): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export function meshOf(points: readonly (readonly number[])[]): Mesh {
  const known = new Map<string, number>();
  const vertices: (readonly number[])[] = [];
  const corners = points.map((point) => {
    const key = point.join();
    if (!known.has(key)) known.set(key, vertices.push(point) - 1);
    return known.get(key) as number;
  });
  const sums = vertices.map(() => [0, 0, 0]);
  for (let t = 0; t < corners.length; t += 3) {
    const [u, v] = [1, 2].map((k) => points[t + k].map((x, i) => x - points[t][i]));
    const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
    for (const corner of corners.slice(t, t + 3)) {
      // Triangles come in either orientation.
      const sign = dot(sums[corner], normal) < 0 ? -1 : 1;
      sums[corner] = sums[corner].map((x, i) => x + sign * normal[i]);
    }
  }
  return { vertices, corners, normals: sums.map((sum) => sum.map((x) => x / (Math.hypot(...sum) || 1))) };
}

/** Keeps the two nearest surfaces at each pixel. Larger depths are nearer. */
export class Raster {
  private readonly depths: Float32Array;
  private readonly shades: Float32Array;
  private readonly colours: Uint16Array;
  private readonly palette: Colour[] = [];

  constructor(private readonly size: number) {
    this.depths = new Float32Array(2 * size * size).fill(-Infinity);
    this.shades = new Float32Array(2 * size * size);
    this.colours = new Uint16Array(2 * size * size);
  }

  /** Each vertex is x and y in pixels, its depth, and its brightness. */
  add(vertices: readonly (readonly number[])[], corners: readonly number[], colour: Colour): void {
    const { size } = this;
    const index = this.palette.push(colour) - 1;
    for (let t = 0; t < corners.length; t += 3) {
      const [a, b, c] = [vertices[corners[t]], vertices[corners[t + 1]], vertices[corners[t + 2]]];
      const [ux, uy, vx, vy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
      const area = ux * vy - uy * vx;
      if (area === 0) continue;
      const [xEnd, yEnd] = [0, 1].map((i) => Math.min(size - 1, Math.max(a[i], b[i], c[i])));
      const [xStart, yStart] = [0, 1].map((i) => Math.max(0, Math.ceil(Math.min(a[i], b[i], c[i]))));
      for (let y = yStart; y <= yEnd; y++) {
        for (let x = xStart; x <= xEnd; x++) {
          const p = ((x - a[0]) * vy - (y - a[1]) * vx) / area;
          const q = ((y - a[1]) * ux - (x - a[0]) * uy) / area;
          if (p < 0 || q < 0 || p + q > 1) continue;
          const r = 1 - p - q;
          this.put(2 * (y * size + x), r * a[2] + p * b[2] + q * c[2], r * a[3] + p * b[3] + q * c[3], index);
        }
      }
    }
  }

  depthAt(x: number, y: number): number {
    return this.depths[2 * (Math.round(y) * this.size + Math.round(x))] ?? -Infinity;
  }

  image(): ImageData {
    const { size, depths, shades, colours, palette } = this;
    const image = new ImageData(size, size);
    for (let front = 0; front < depths.length; front += 2) {
      if (depths[front] === -Infinity) continue;
      const back = front + 1;
      const behind = depths[back] === -Infinity ? 0 : OPACITY * (1 - OPACITY);
      for (let k = 0; k < 3; k++) {
        const near = lit(palette[colours[front]][k], shades[front]);
        const far = lit(palette[colours[back]][k], shades[back]);
        image.data[2 * front + k] = (OPACITY * near + behind * far) / (OPACITY + behind);
      }
      image.data[2 * front + 3] = 255 * (OPACITY + behind);
    }
    return image;
  }

  private put(front: number, depth: number, shade: number, colour: number): void {
    const { depths, shades, colours } = this;
    if (depth <= depths[front + 1]) return;
    const isNearest = depth > depths[front];
    if (isNearest) {
      depths[front + 1] = depths[front];
      shades[front + 1] = shades[front];
      colours[front + 1] = colours[front];
    }
    const slot = isNearest ? front : front + 1;
    depths[slot] = depth;
    shades[slot] = shade;
    colours[slot] = colour;
  }
}

/** Towards black below a brightness of 1, and towards white above it. */
const lit = (channel: number, shade: number): number =>
  shade <= 1 ? channel * shade : channel + (255 - channel) * (shade - 1);

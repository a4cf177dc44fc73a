// Finds points on the deck and integrates over parts of it, all in deck axes.
import type { DeckMesh } from "../mesh/mesh.js";
import type { Patch } from "../model/loads.js";
import { CellShape } from "./cell-shape.js";
import { clipToBox, patchBox, type Box } from "./clip.js";
import type { DeckOutline, Lattice } from "./surface.js";

/** Called at each integration point, with the cell's shape functions there and the area or length that it stands for. */
export type Visit = (cell: number, N: Float64Array, x: number, y: number, measure: number) => void;

/** Four nodes and their shape functions for each point of a lattice; all zero off the deck. */
interface Interpolation {
  nodes: Int32Array;
  N: Float64Array;
}

/** How far outside a cell, in its natural coordinates, a point still counts as on its edge. */
const ON_EDGE = 1e-7;

export class DeckSurface {
  readonly outline: DeckOutline;
  readonly cellCount: number;
  readonly shape: CellShape;
  /** The greatest extent in x of any cell. */
  longest = 0;
  /** Least x, greatest x, least y and greatest y of each cell. */
  readonly bounds: Float64Array;
  /** A grid of buckets, each listing the cells that reach into it. */
  private readonly buckets: { nx: number; ny: number; start: Int32Array; cells: Int32Array };
  private readonly polygon = new Float64Array(32);
  /** ∫N dA at each corner of each cell, filled in as patches come to cover whole cells. */
  private readonly cornerAreas: Float64Array;
  private readonly lattices = new WeakMap<Lattice, Interpolation>();

  constructor(
    readonly deck: DeckMesh,
    readonly plan: Float64Array,
  ) {
    this.cellCount = deck.cells.length / 4;
    this.shape = new CellShape(deck.cells, plan);
    this.bounds = new Float64Array(4 * this.cellCount);
    this.cornerAreas = new Float64Array(4 * this.cellCount);
    this.outline = this.measureCells();
    this.buckets = this.fillBuckets();
  }

  private measureCells(): DeckOutline {
    const { bounds, plan } = this;
    const { cells } = this.deck;
    let [left, right, low, high, finest] = [Infinity, -Infinity, Infinity, -Infinity, Infinity];
    for (let cell = 0; cell < this.cellCount; cell++) {
      const corners = cells[4 * cell + 3] < 0 ? 3 : 4;
      let x0 = Infinity,
        x1 = -Infinity,
        y0 = Infinity,
        y1 = -Infinity;
      for (let k = 0; k < corners; k++) {
        const a = 2 * cells[4 * cell + k];
        const b = 2 * cells[4 * cell + ((k + 1) % corners)];
        x0 = Math.min(x0, plan[a]);
        x1 = Math.max(x1, plan[a]);
        y0 = Math.min(y0, plan[a + 1]);
        y1 = Math.max(y1, plan[a + 1]);
        finest = Math.min(finest, (plan[a] - plan[b]) ** 2 + (plan[a + 1] - plan[b + 1]) ** 2);
      }
      this.longest = Math.max(this.longest, x1 - x0);
      left = Math.min(left, (bounds[4 * cell] = x0));
      right = Math.max(right, (bounds[4 * cell + 1] = x1));
      low = Math.min(low, (bounds[4 * cell + 2] = y0));
      high = Math.max(high, (bounds[4 * cell + 3] = y1));
    }
    return this.cellCount === 0
      ? { x: [0, 1], y: [0, 1], finest: 1 }
      : { x: [left, right], y: [low, high], finest: Math.sqrt(finest) };
  }

  private bucketAlong(axis: "x" | "y", count: number, at: number): number {
    const range = this.outline[axis];
    return Math.max(0, Math.min(count - 1, Math.floor(((at - range[0]) / (range[1] - range[0])) * count)));
  }

  private fillBuckets(): DeckSurface["buckets"] {
    const { bounds, cellCount, outline } = this;
    const aspect = (outline.x[1] - outline.x[0]) / (outline.y[1] - outline.y[0]);
    const nx = Math.min(cellCount + 1, Math.ceil(Math.sqrt((cellCount * aspect) / 4 + 1)));
    const ny = Math.ceil(cellCount / 4 / nx + 1e-9);
    const ranges = new Int32Array(4 * cellCount);
    const start = new Int32Array(nx * ny + 2);
    const margin = ON_EDGE * outline.finest;
    for (let k = 0; k < ranges.length; k++) {
      const at = bounds[k] + (k & 1 ? margin : -margin);
      ranges[k] = k & 2 ? this.bucketAlong("y", ny, at) : this.bucketAlong("x", nx, at);
    }
    for (let k = 0; k < ranges.length; k += 4) {
      for (let i = ranges[k]; i <= ranges[k + 1]; i++)
        for (let j = ranges[k + 2]; j <= ranges[k + 3]; j++) start[i * ny + j + 2]++;
    }
    for (let k = 1; k < start.length; k++) start[k] += start[k - 1];
    const cells = new Int32Array(start.at(-1)!);
    for (let k = 0; k < ranges.length; k += 4) {
      for (let i = ranges[k]; i <= ranges[k + 1]; i++)
        for (let j = ranges[k + 2]; j <= ranges[k + 3]; j++) cells[start[i * ny + j + 1]++] = k / 4;
    }
    return { nx, ny, start, cells };
  }

  /** The first cell at or past `from` that holds a point, or −1. `shape.N` is left at that point. */
  locate(x: number, y: number, from = 0): number {
    const { bounds, shape } = this;
    const { nx, ny, start, cells } = this.buckets;
    const bucket = this.bucketAlong("x", nx, x) * ny + this.bucketAlong("y", ny, y);
    for (let k = start[bucket]; k < start[bucket + 1]; k++) {
      const cell = cells[k];
      const slack =
        ON_EDGE * (bounds[4 * cell + 1] - bounds[4 * cell] + bounds[4 * cell + 3] - bounds[4 * cell + 2]);
      if (cell < from || x < bounds[4 * cell] - slack || x > bounds[4 * cell + 1] + slack) continue;
      if (y < bounds[4 * cell + 2] - slack || y > bounds[4 * cell + 3] + slack) continue;
      shape.select(cell);
      if (shape.moveTo(x, y) > -ON_EDGE) return cell;
    }
    return -1;
  }

  /** Every cell that holds a point: several where it lies on a mesh line. */
  cellsAt(x: number, y: number): number[] {
    const found: number[] = [];
    for (let cell = this.locate(x, y); cell >= 0; cell = this.locate(x, y, cell + 1)) found.push(cell);
    return found;
  }

  /** Calls `each` once for every cell whose bounds meet the box. */
  cellsIn({ x0, x1, y0, y1 }: Box, each: (cell: number) => void): void {
    const { bounds } = this;
    const { nx, ny, start, cells } = this.buckets;
    const [i1, j0, j1] = [
      this.bucketAlong("x", nx, x1),
      this.bucketAlong("y", ny, y0),
      this.bucketAlong("y", ny, y1),
    ];
    for (let i = this.bucketAlong("x", nx, x0); i <= i1; i++) {
      for (let j = j0; j <= j1; j++) {
        for (let k = start[i * ny + j]; k < start[i * ny + j + 1]; k++) {
          const at = 4 * cells[k];
          if (bounds[at] > x1 || bounds[at + 1] < x0 || bounds[at + 2] > y1 || bounds[at + 3] < y0) continue;
          // A cell lies in several buckets; it belongs to the one with the low corner of its overlap with the box.
          if (this.bucketAlong("x", nx, Math.max(bounds[at], x0)) !== i) continue;
          if (this.bucketAlong("y", ny, Math.max(bounds[at + 2], y0)) === j) each(cells[k]);
        }
      }
    }
  }

  /** Whether a cell's bounds overlap the box by more than an edge. */
  reaches(cell: number, box: Box): boolean {
    const { bounds } = this;
    const at = 4 * cell;
    return (
      bounds[at] < box.x1 && bounds[at + 1] > box.x0 && bounds[at + 2] < box.y1 && bounds[at + 3] > box.y0
    );
  }

  isInside(cell: number, { x0, x1, y0, y1 }: Box): boolean {
    const { bounds } = this;
    return (
      bounds[4 * cell] >= x0 &&
      bounds[4 * cell + 1] <= x1 &&
      bounds[4 * cell + 2] >= y0 &&
      bounds[4 * cell + 3] <= y1
    );
  }

  /**
   * Integrates over the part of a cell inside a box, as a fan of triangles by the midside rule. That is exact for
   * quadratics, so force and centroid hold on any cell, and the nodal loads are exact on a parallelogram.
   */
  integrateCell(cell: number, box: Box, visit: Visit): void {
    const { shape, polygon: p } = this;
    shape.select(cell);
    if (this.isInside(cell, box)) return shape.integrate(visit);
    const count = clipToBox(p, shape.outline(p), box);
    for (let k = 2; k < 2 * count - 2; k += 2) {
      const area = Math.abs((p[k] - p[0]) * (p[k + 3] - p[1]) - (p[k + 2] - p[0]) * (p[k + 1] - p[1])) / 2;
      for (let side = 0; side < 3; side++) {
        const a = side === 0 ? 0 : side === 1 ? k : k + 2;
        const b = side === 0 ? k : side === 1 ? k + 2 : 0;
        const x = (p[a] + p[b]) / 2;
        const y = (p[a + 1] + p[b + 1]) / 2;
        shape.moveTo(x, y);
        visit(cell, shape.N, x, y, area / 3);
      }
    }
  }

  integrate(box: Box, visit: Visit): void {
    this.cellsIn(box, (cell) => this.integrateCell(cell, box, visit));
  }

  /** Calls `add` with the nodal loads of a patch, several times for some nodes. */
  spread(patch: Patch, add: (node: number, force: number) => void): void {
    const { cornerAreas } = this;
    const { cells } = this.deck;
    const box = patchBox(patch);
    const pressure = patch.force / (patch.size[0] * patch.size[1]);
    const clipped = new Float64Array(4);
    let [areas, at] = [clipped as Float64Array, 0];
    const gather: Visit = (_cell, N, _x, _y, area) => {
      for (let k = 0; k < 4; k++) areas[at + k] += area * N[k];
    };
    this.cellsIn(box, (cell) => {
      const whole = this.isInside(cell, box);
      areas = whole ? cornerAreas : clipped.fill(0);
      at = whole ? 4 * cell : 0;
      if (areas[at] === 0) this.integrateCell(cell, box, gather);
      for (let k = 0; k < 4; k++) if (areas[at + k] !== 0) add(cells[4 * cell + k], pressure * areas[at + k]);
    });
  }

  interpolation(lattice: Lattice): Interpolation {
    const known = this.lattices.get(lattice);
    if (known) return known;
    const { x0, dx, nx, y0, dy, ny } = lattice;
    const found = { nodes: new Int32Array(4 * nx * ny), N: new Float64Array(4 * nx * ny) };
    for (let point = 0; point < nx * ny; point++) {
      const cell = this.locate(x0 + (point % nx) * dx, y0 + Math.floor(point / nx) * dy);
      for (let k = 0; k < 4 && cell >= 0; k++) {
        found.nodes[4 * point + k] = Math.max(0, this.deck.cells[4 * cell + k]);
        found.N[4 * point + k] = this.shape.N[k];
      }
    }
    this.lattices.set(lattice, found);
    return found;
  }

  /** Integrates along the part of a straight line that is on the deck, parted at cell edges and at x = `split`. */
  integrateLine([xa, ya]: number[], [xb, yb]: number[], visit: Visit, split = xa): void {
    const { shape, polygon: p } = this;
    const [dx, dy] = [xb - xa, yb - ya];
    const stops = [0, 1, (split - xa) / dx];
    this.cellsIn(
      { x0: Math.min(xa, xb), x1: Math.max(xa, xb), y0: Math.min(ya, yb), y1: Math.max(ya, yb) },
      (cell) => {
        shape.select(cell);
        const count = shape.outline(p);
        for (let k = 0; k < 2 * count; k += 2) {
          const [ex, ey] = [p[(k + 2) % (2 * count)] - p[k], p[(k + 3) % (2 * count)] - p[k + 1]];
          const cross = dx * ey - dy * ex;
          const onEdge = ((p[k] - xa) * dy - (p[k + 1] - ya) * dx) / cross;
          if (onEdge > -ON_EDGE && onEdge < 1 + ON_EDGE)
            stops.push(((p[k] - xa) * ey - (p[k + 1] - ya) * ex) / cross);
        }
      },
    );
    const sorted = stops.filter((t) => t >= 0 && t <= 1).sort((a, b) => a - b);
    for (let k = 1; k < sorted.length; k++) {
      const [middle, half] = [(sorted[k] + sorted[k - 1]) / 2, (sorted[k] - sorted[k - 1]) / 2];
      const cell = half > 0 ? this.locate(xa + middle * dx, ya + middle * dy) : -1;
      for (const gauss of cell < 0 ? [] : [-1, 1]) {
        const t = middle + (gauss * half) / Math.sqrt(3);
        const [x, y] = [xa + t * dx, ya + t * dy];
        shape.moveTo(x, y);
        visit(cell, shape.N, x, y, half * Math.hypot(dx * (1 - this.deck.curvature * y), dy));
      }
    }
  }
}

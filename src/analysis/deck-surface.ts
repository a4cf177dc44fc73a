// The deck in plan: what stands at a point, along a line or on a lattice.
import { type Box, patchBox } from "../mesh/box.js";
import type { DeckMesh } from "../mesh/mesh.js";
import type { Patch } from "../model/loads.js";
import { type AreaLoad, DeckGeometry, type Visit } from "../solver/deck-geometry.js";
import type { Kernel } from "../solver/kernel.js";
import type { Lattice } from "./surface.js";

/** Four nodes and their shape functions for each point of a lattice; all zero off the deck. */
interface Interpolation {
  nodes: Int32Array;
  N: Float64Array;
}

/** How far past the end of a cell's side, as a share of its length, a line still counts as crossing it. */
const ON_EDGE = 1e-7;

export function patchLoad(patch: Patch): AreaLoad {
  return { box: patchBox(patch), pressure: patch.force / (patch.size[0] * patch.size[1]), curvature: 0 };
}

export class DeckSurface extends DeckGeometry {
  private readonly lattices = new WeakMap<Lattice, Interpolation>();

  constructor(
    kernel: Kernel,
    readonly deck: DeckMesh,
    readonly plan: Float64Array,
  ) {
    super(kernel, deck.cells, plan);
  }

  /** Every cell that holds a point: several where it lies on a mesh line. */
  cellsAt(x: number, y: number): number[] {
    const found: number[] = [];
    for (let cell = this.locate(x, y); cell >= 0; cell = this.locate(x, y, cell + 1)) found.push(cell);
    return found;
  }

  /** Whether a cell's bounds overlap the box by more than an edge. */
  reaches(cell: number, box: Box): boolean {
    const { bounds } = this;
    const at = 4 * cell;
    return (
      bounds[at] < box.x1 && bounds[at + 1] > box.x0 && bounds[at + 2] < box.y1 && bounds[at + 3] > box.y0
    );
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
        found.N[4 * point + k] = this.N[k];
      }
    }
    this.lattices.set(lattice, found);
    return found;
  }

  /** Integrates along the part of a straight line that is on the deck, parted at cell edges and at x = `split`. */
  integrateLine([xa, ya]: number[], [xb, yb]: number[], visit: Visit, split = xa): void {
    const { plan } = this;
    const [dx, dy] = [xb - xa, yb - ya];
    const stops = [0, 1, (split - xa) / dx];
    const box = { x0: Math.min(xa, xb), x1: Math.max(xa, xb), y0: Math.min(ya, yb), y1: Math.max(ya, yb) };
    const { cells } = this.deck;
    for (const cell of this.cellsIn(box)) {
      const corners = cells[4 * cell + 3] < 0 ? 3 : 4;
      for (let k = 0; k < corners; k++) {
        const [a, b] = [2 * cells[4 * cell + k], 2 * cells[4 * cell + ((k + 1) % corners)]];
        const [ex, ey] = [plan[b] - plan[a], plan[b + 1] - plan[a + 1]];
        const cross = dx * ey - dy * ex;
        const onEdge = ((plan[a] - xa) * dy - (plan[a + 1] - ya) * dx) / cross;
        if (onEdge > -ON_EDGE && onEdge < 1 + ON_EDGE)
          stops.push(((plan[a] - xa) * ey - (plan[a + 1] - ya) * ex) / cross);
      }
    }
    const sorted = stops.filter((t) => t >= 0 && t <= 1).sort((a, b) => a - b);
    for (let k = 1; k < sorted.length; k++) {
      const [middle, half] = [(sorted[k] + sorted[k - 1]) / 2, (sorted[k] - sorted[k - 1]) / 2];
      const cell = half > 0 ? this.locate(xa + middle * dx, ya + middle * dy) : -1;
      for (const gauss of cell < 0 ? [] : [-1, 1]) {
        const t = middle + (gauss * half) / Math.sqrt(3);
        const [x, y] = [xa + t * dx, ya + t * dy];
        visit(
          cell,
          this.shapeAt(cell, x, y),
          x,
          y,
          half * Math.hypot(dx * (1 - this.deck.curvature * y), dy),
        );
      }
    }
  }
}

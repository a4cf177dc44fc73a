// Finds points on the deck and integrates over parts of it, in deck axes (kernel/surface).
import type { Box } from "../mesh/box.js";
import type { SparseRow } from "../mesh/structure.js";
import type { Kernel, Pointer } from "./kernel.js";

/** Called at each integration point, with the cell's shape functions there and the area or length that it stands for. */
export type Visit = (cell: number, N: Float64Array, x: number, y: number, measure: number) => void;

/** A load spread over part of the deck: pressure × (1 − curvature·y) × the cell's factor, per unit of dx·dy. */
export interface AreaLoad {
  box: Box;
  pressure: number;
  curvature: number;
  ofCell?: Float64Array;
}

type Sides = [x0: number, x1: number, y0: number, y1: number];

interface Routines {
  measureCells(surface: Pointer): void;
  countBuckets(surface: Pointer, nx: number, ny: number, start: Pointer): number;
  fillBuckets(surface: Pointer, room: Pointer): void;
  shapeAt(surface: Pointer, cell: number, x: number, y: number): number;
  locateCell(surface: Pointer, x: number, y: number, first: number): number;
  listCells(surface: Pointer, ...rest: [...Sides, list: Pointer]): number;
  cellPoints(surface: Pointer, cell: number, ...rest: [...Sides, points: Pointer]): Pointer;
  spreadPressure(
    surface: Pointer,
    sums: Pointer,
    cells: Pointer,
    count: number,
    ...rest: [...Sides, pressure: number, curvature: number, ofCell: Pointer]
  ): number;
}

/** f64 in an integration point. A polygon of sixteen corners has three points for each of its fourteen triangles. */
const POINT = 8;
const MOST_POINTS = 42;

export class DeckGeometry {
  readonly cellCount: number;
  /** Least x, greatest x, least y and greatest y of each cell. */
  readonly bounds: Float64Array;
  /** The same for the whole deck, and its shortest element side. */
  readonly outline: { x: [number, number]; y: [number, number]; finest: number };
  /** The greatest extent in x of any cell. */
  readonly longest: number;
  /** The shape functions at the point that was last found or visited. */
  readonly N = new Float64Array(4);
  private readonly routines: Routines;
  private readonly handle: Pointer;
  private readonly sums: Pointer;
  private readonly at: Record<"points" | "cells" | "nodes" | "forces", Pointer>;
  private view: Float64Array = new Float64Array(0);

  /** It allocates kernel memory for good. */
  constructor(
    private readonly kernel: Kernel,
    cells: Int32Array,
    plan: Float64Array,
  ) {
    const [count, nodeCount] = [cells.length / 4, plan.length / 2];
    const sizes = [
      32 * count,
      8 * POINT * MOST_POINTS,
      512,
      4 * count,
      4 * nodeCount,
      4 * nodeCount,
      8 * nodeCount,
    ];
    const [bounds, points, polygons, list, placeOf, nodes, forces] = sizes.map((bytes) =>
      kernel.allocate(bytes),
    );
    const outline = kernel.putF64(
      count > 0 ? [Infinity, -Infinity, Infinity, -Infinity, Infinity, 0] : [0, 1, 0, 1, 1, 0],
    );
    const given = [count, kernel.putI32(cells), kernel.putF64(plan)];
    this.cellCount = count;
    this.routines = kernel.routines<Routines>();
    this.at = { points, cells: list, nodes, forces };
    this.sums = kernel.putI32([placeOf, nodes, forces, points]);
    this.handle = kernel.putI32([...given, bounds, outline, points, polygons, 0, 0, 0, 0]);
    this.routines.measureCells(this.handle);
    this.bounds = kernel.f64(bounds, 4 * count).slice();
    const [x0, x1, y0, y1, finest, longest] = kernel.f64(outline, 6);
    this.outline = { x: [x0, x1], y: [y0, y1], finest };
    this.longest = longest;
    this.fillBuckets((x1 - x0) / (y1 - y0));
  }

  /** Square buckets, of about four cells each. */
  private fillBuckets(aspect: number): void {
    const { kernel, routines, handle, cellCount } = this;
    const nx = Math.min(cellCount + 1, Math.ceil(Math.sqrt((cellCount * aspect) / 4 + 1)));
    const ny = Math.ceil(cellCount / 4 / nx + 1e-9);
    const room = routines.countBuckets(handle, nx, ny, kernel.allocate(4 * (nx * ny + 2)));
    routines.fillBuckets(handle, kernel.allocate(4 * room));
  }

  /** What the kernel last wrote of a point or a cell. The view is made again only when growing memory has detached it. */
  private get points(): Float64Array {
    if (this.view.length === 0) this.view = this.kernel.f64(this.at.points, POINT * MOST_POINTS);
    return this.view;
  }

  private readShape(points: Float64Array, at: number): Float64Array {
    const { N } = this;
    N[0] = points[at];
    N[1] = points[at + 1];
    N[2] = points[at + 2];
    N[3] = points[at + 3];
    return N;
  }

  /** The first cell at or past `from` that holds a point, or −1. `N` is left at that point. */
  locate(x: number, y: number, from = 0): number {
    const cell = this.routines.locateCell(this.handle, x, y, from);
    if (cell >= 0) this.readShape(this.points, 0);
    return cell;
  }

  /** Sets `N` at a point of a given cell, and returns it. */
  shapeAt(cell: number, x: number, y: number): Float64Array {
    this.routines.shapeAt(this.handle, cell, x, y);
    return this.readShape(this.points, 0);
  }

  naturalAt(cell: number, x: number, y: number): [xi: number, eta: number] {
    this.routines.shapeAt(this.handle, cell, x, y);
    return [this.points[4], this.points[5]];
  }

  /** Every cell whose bounds meet the box. */
  cellsIn({ x0, x1, y0, y1 }: Box): Int32Array {
    const { cells } = this.at;
    return this.kernel.i32(cells, this.routines.listCells(this.handle, x0, x1, y0, y1, cells)).slice();
  }

  /** Integrates over the part of a cell inside a box. `visit` must not itself use the geometry. */
  integrateCell(cell: number, box: Box, visit: Visit): void {
    const { points, at } = this;
    const end = this.routines.cellPoints(this.handle, cell, box.x0, box.x1, box.y0, box.y1, at.points);
    for (let k = 0, last = ((end >>> 0) - at.points) / 8; k < last; k += POINT)
      visit(cell, this.readShape(points, k), points[k + 4], points[k + 5], points[k + 6]);
  }

  /** A load's forces, by node. They have its force and its centroid on any mesh. */
  nodalLoads({ box: { x0, x1, y0, y1 }, pressure, curvature, ofCell }: AreaLoad): SparseRow {
    const { kernel, routines, handle, sums, at } = this;
    const cells = routines.listCells(handle, x0, x1, y0, y1, at.cells);
    const count = kernel.scoped(() => {
      const factors = ofCell ? kernel.putF64(ofCell) : 0;
      return routines.spreadPressure(
        handle,
        sums,
        at.cells,
        cells,
        x0,
        x1,
        y0,
        y1,
        pressure,
        curvature,
        factors,
      );
    });
    return { dofs: kernel.i32(at.nodes, count).slice(), weights: kernel.f64(at.forces, count).slice() };
  }
}

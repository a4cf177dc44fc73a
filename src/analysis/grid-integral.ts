// The exact integral of a nodal field over a rectangle, at a cost that does not grow with the rectangle's length.
//
// Where all columns have one slope, s = x − slope·y makes the mesh rectangular. With F(s, y) the integral of the field along
// its row up to s, the integral over a box is ∫ F(x1 − slope·y, y) − F(x0 − slope·y, y) dy. Inside a cell that integrand is
// cubic in y, so two Gauss points are exact.
import type { Grid } from "../mesh/grid.js";
import type { Box } from "../mesh/box.js";

const GAUSS = 0.5 / Math.sqrt(3);

export function hasOneSlope({ slopes }: Grid): boolean {
  return slopes.every((slope) => Math.abs(slope - slopes[0]) < 1e-12);
}

/** How many of the rising `lines` lie at or before `at`. */
export function countUpTo(lines: number[], at: number): number {
  let low = 0;
  for (let high = lines.length; low < high;) {
    const middle = (low + high) >> 1;
    if (lines[middle] <= at) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class GridIntegral {
  /** F at each node. */
  private readonly running: Float64Array;

  constructor(
    private readonly grid: Grid,
    private readonly nodal: Float64Array,
  ) {
    const { stations } = grid;
    const count = grid.rows.length;
    const running = (this.running = new Float64Array(grid.nodeCount));
    for (let i = 1, node = count; i < stations.length; i++) {
      const half = (stations[i] - stations[i - 1]) / 2;
      for (const end = node + count; node < end; node++)
        running[node] = running[node - count] + half * (nodal[node - count] + nodal[node]);
    }
  }

  over({ x0, x1, y0, y1 }: Box): number {
    const { rows } = this.grid;
    const from = Math.max(y0, rows[0]);
    const to = Math.min(y1, rows[rows.length - 1]);
    return from < to ? this.alongEdge(x1, from, to) - this.alongEdge(x0, from, to) : 0;
  }

  /** ∫ F dy up the line of constant x, one cell at a time. */
  private alongEdge(x: number, from: number, to: number): number {
    const { stations, rows, slopes } = this.grid;
    const slope = slopes[0];
    let row = countUpTo(rows, from) - 1;
    // −1 lies before the deck, and the last column after it.
    let column = countUpTo(stations, x - slope * from) - 1;
    let sum = 0;
    for (let y = from; y < to;) {
      const next = slope > 0 ? column : column + 1;
      const leaves =
        slope === 0 || next < 0 || next >= stations.length ? Infinity : (x - stations[next]) / slope;
      const end = Math.min(to, rows[row + 1], leaves);
      if (end > y) {
        const low = (y + end) / 2 - GAUSS * (end - y);
        const high = y + end - low;
        const pair =
          this.upTo(column, row, x - slope * low, low) + this.upTo(column, row, x - slope * high, high);
        sum += (pair * (end - y)) / 2;
        y = end;
      }
      if (end === leaves) column += slope > 0 ? -1 : 1;
      else row++;
    }
    return sum;
  }

  /** F(s, y) for a point of the cell that begins at this column and row. */
  private upTo(column: number, row: number, s: number, y: number): number {
    if (column < 0) return 0;
    const { nodal, running } = this;
    const { stations, rows } = this.grid;
    const a = column * rows.length + row;
    const eta = (y - rows[row]) / (rows[row + 1] - rows[row]);
    const before = running[a] + eta * (running[a + 1] - running[a]);
    if (column === stations.length - 1 || stations[column + 1] === stations[column]) return before;
    const b = a + rows.length;
    const first = nodal[a] + eta * (nodal[a + 1] - nodal[a]);
    const last = nodal[b] + eta * (nodal[b + 1] - nodal[b]);
    const length = s - stations[column];
    return (
      before + length * (first + ((last - first) * length) / (2 * (stations[column + 1] - stations[column])))
    );
  }
}

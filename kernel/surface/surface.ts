import { from, get, getInt } from "../arrays";

/** The deck's cells in plan, with a grid of buckets to find them by. src/solver/deck-geometry.ts lays it out. */
export class Surface {
  count: i32;
  /** i32, four to a cell; −1 for a triangle's fourth. */
  cells: usize;
  /** f64 x and y for each node. */
  plan: usize;
  /** f64 for each cell: least x, greatest x, least y, greatest y. */
  bounds: usize;
  /** Six f64: the same for the whole deck, then the shortest side of any cell and the greatest extent in x of any. */
  outline: usize;
  /** Six f64 for the last point that was found in a cell: its four shape functions, ξ and η. */
  point: usize;
  /** Room for two polygons of sixteen corners. */
  polygons: usize;
  /** Each of the nx × ny buckets lists the cells that reach into it, in compressed rows of i32. */
  nx: i32;
  ny: i32;
  bucketStart: usize;
  bucketCells: usize;

  corners(cell: i32): i32 {
    return getInt(this.cells, 4 * cell + 3) < 0 ? 3 : 4;
  }

  /** x and y together. */
  corner(cell: i32, k: i32): v128 {
    return v128.load(from(this.plan, 2 * getInt(this.cells, 4 * cell + k)));
  }

  bound(cell: i32, side: i32): f64 {
    return get(this.bounds, 4 * cell + side);
  }
}

export function xOf(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0);
}

export function yOf(pair: v128): f64 {
  return f64x2.extract_lane(pair, 1);
}

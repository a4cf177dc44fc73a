// The records that describe a factor. They are views of memory that src/solver allocates, never made with `new`.
import { tilesFor } from "../dense/tile";

export const NONE = -1;

/** Neighboring block columns of L that are stored as one dense trapezoid. */
export class Supernode {
  /** Its block columns, in permuted order. */
  first: i32 = 0;
  columnCount: i32 = 0;
  /** The block rows below them: i32 each, ascending. */
  rows: usize = 0;
  rowCount: i32 = 0;
  /** The elimination tree. Supernodes are in postorder, so a subtree runs from `firstDescendant` to its root. */
  parent: i32 = 0;
  firstChild: i32 = 0;
  nextSibling: i32 = 0;
  firstDescendant: i32 = 0;
  /** Its trapezoid. */
  values: usize = 0;
  /** Its update matrix, and where its children's begin: see schedule.ts. */
  update: usize = 0;
  childUpdates: usize = 0;
  /** Children that other threads have yet to finish. */
  pending: i32 = 0;
  /** How far its dense work has come: see eliminate.ts. */
  stripsTaken: i32 = 0;
  stripsDone: i32 = 0;
  pivotsReady: i32 = 0;
  /** The most bytes its subtree ever holds on the stack of its own update, and on that of its children's. */
  ownStack: f64 = 0;
  childStack: f64 = 0;
  /** Flops to factor its subtree. */
  work: f64 = 0;

  /** Tiles across the trapezoid. */
  get wide(): i32 {
    return tilesFor(3 * this.columnCount);
  }

  /** Panels below the triangle. */
  get below(): i32 {
    return tilesFor(3 * this.rowCount);
  }
}

/** P·K·Pᵀ = L·Lᵀ. */
export class Factor {
  /** K, as src/solver/block-matrix.ts describes it. */
  size: i32 = 0;
  rowStart: usize = 0;
  columns: usize = 0;
  blocks: usize = 0;
  /** P: i32 for each block row, from permuted to original and back. */
  order: usize = 0;
  position: usize = 0;
  /** After the `count` supernodes comes an empty one, the parent of every root. */
  supernodes: usize = 0;
  count: i32 = 0;
  /** The most panels in any trapezoid. */
  tallest: i32 = 0;
  /** Roots of the subtrees that threads take in turn. */
  tasks: usize = 0;
  taskCount: i32 = 0;
  nextTask: i32 = 0;
  /** The fronts that want help, in the order that they began: i32 each, one more than the front's index. */
  board: usize = 0;
  posted: i32 = 0;
  /** A subtree of more flops than this is shared among threads. */
  taskWork: f64 = 0;
  /** Entries of L, without the padding of tiles. */
  entries: f64 = 0;

  supernode(index: i32): Supernode {
    return changetype<Supernode>(this.supernodes + offsetof<Supernode>() * index);
  }

  get root(): Supernode {
    return this.supernode(this.count);
  }
}

/** Bytes for the records of a factor of `count` supernodes. */
export function factorRecordBytes(count: i32): usize {
  return offsetof<Factor>() + offsetof<Supernode>() * (count + 1);
}

/** Starts the records of a factor, in zeroed memory. */
export function describeFactor(
  factor: Factor,
  count: i32,
  size: i32,
  rowStart: usize,
  columns: usize,
  blocks: usize,
  order: usize,
  position: usize,
): void {
  factor.count = count;
  factor.size = size;
  factor.rowStart = rowStart;
  factor.columns = columns;
  factor.blocks = blocks;
  factor.order = order;
  factor.position = position;
  factor.supernodes = changetype<usize>(factor) + offsetof<Factor>();
}

export function factorEntries(factor: Factor): f64 {
  return factor.entries;
}

export function factorFlops(factor: Factor): f64 {
  return factor.root.work;
}

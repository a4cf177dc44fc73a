// Symbolic analysis. Each separator of the dissection is a supernode, and so is each piece left uncut: those are
// relaxed supernodes, which store a few zeros so that the micro-kernel has columns enough to work on.
import { getInt, setInt } from "../arrays";
import { TILE } from "../dense/tile";
import { Factor, NONE, Supernode } from "./factor";

/**
 * Finds the supernodes, their tree and the length of their row lists; returns the total length.
 * `starts` is 1 at each permuted block row that begins a supernode. `scratch` holds 2·size i32.
 */
export function countRows(factor: Factor, starts: usize, scratch: usize): f64 {
  let index = NONE;
  for (let column = 0; column < factor.size; column++) {
    setInt(factor.position, getInt(factor.order, column), column);
    if (getInt(starts, column)) {
      const node = factor.supernode(++index);
      node.first = column;
      node.parent = factor.count;
    }
    factor.supernode(index).columnCount++;
    setInt(scratch, column, index);
  }
  traceRows(factor, scratch, false);
  linkTree(factor);
  let total: f64 = 0;
  for (let s = 0; s < factor.count; s++) total += factor.supernode(s).rowCount;
  return total;
}

/** Writes the row lists into `rows`. `scratch` is as countRows left it. */
export function listRows(factor: Factor, rows: usize, scratch: usize): void {
  for (let s = 0; s < factor.count; s++) {
    const node = factor.supernode(s);
    node.rows = rows;
    rows += 4 * node.rowCount;
    node.rowCount = 0;
  }
  traceRows(factor, scratch, true);
}

function traceRows(factor: Factor, owner: usize, write: bool): void {
  const lastRow = owner + 4 * factor.size;
  memory.fill(lastRow, 0xff, 4 * factor.count);
  for (let row = 0; row < factor.size; row++) traceRow(factor, row, owner, lastRow, write);
}

/**
 * Row i of L reaches every supernode on the tree paths from the entries of row i of K up to i's own (Liu's row
 * subtree). Taking the rows in order leaves each list sorted, and a supernode's first row names its parent.
 */
function traceRow(factor: Factor, row: i32, owner: usize, lastRow: usize, write: bool): void {
  const original = getInt(factor.order, row);
  const home = getInt(owner, row);
  for (let k = getInt(factor.rowStart, original); k < getInt(factor.rowStart, original + 1); k++) {
    let s = getInt(owner, getInt(factor.position, getInt(factor.columns, k)));
    while (s < home && getInt(lastRow, s) != row) {
      const node = factor.supernode(s);
      setInt(lastRow, s, row);
      if (node.rowCount == 0) node.parent = home;
      if (write) setInt(node.rows, node.rowCount, row);
      node.rowCount++;
      s = node.parent;
    }
  }
}

function linkTree(factor: Factor): void {
  for (let s = 0; s <= factor.count; s++) factor.supernode(s).firstChild = NONE;
  factor.root.parent = NONE;
  for (let s = factor.count - 1; s >= 0; s--) {
    const node = factor.supernode(s);
    const parent = factor.supernode(node.parent);
    node.nextSibling = parent.firstChild;
    parent.firstChild = s;
  }
  for (let s = 0; s <= factor.count; s++) {
    const node = factor.supernode(s);
    node.firstDescendant = node.firstChild == NONE ? s : factor.supernode(node.firstChild).firstDescendant;
    tally(factor, node);
  }
}

/** Σ i² for i from 1 to n. */
function sumOfSquares(n: f64): f64 {
  return (n * (n + 1) * (2 * n + 1)) / 6;
}

/** A column of c entries costs c² flops. */
function tally(factor: Factor, node: Supernode): void {
  const columns = <f64>(3 * node.columnCount);
  const rows = <f64>(3 * node.rowCount);
  factor.entries += columns * (rows + (columns + 1) / 2);
  factor.tallest = max(factor.tallest, node.wide + node.below);
  node.work += sumOfSquares(rows + columns) - sumOfSquares(rows);
  if (node.parent != NONE) factor.supernode(node.parent).work += node.work;
}

/** In f64, as the answer may be past what memory can address. */
function trapezoidBytes(node: Supernode): f64 {
  const wide = <f64>node.wide;
  return <f64>TILE * wide * (<f64>node.below + (wide + 1) / 2);
}

/** Bytes for the values of L. */
export function factorValueBytes(factor: Factor): f64 {
  let bytes: f64 = 0;
  for (let s = 0; s < factor.count; s++) bytes += trapezoidBytes(factor.supernode(s));
  return bytes;
}

/** Gives each supernode its share of `values`. */
export function placeValues(factor: Factor, values: usize): void {
  for (let s = 0; s < factor.count; s++) {
    const node = factor.supernode(s);
    node.values = values;
    values += <usize>trapezoidBytes(node);
  }
}

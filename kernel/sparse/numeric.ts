// Multifrontal Cholesky. A front is never formed whole: its first columns are summed straight into L, and the
// rest straight into its update matrix.
import { getInt, setInt } from "../arrays";
import { COLUMN } from "../dense/tile";
import { trapezoidPanel, trianglePanel } from "../dense/trapezoid";
import { eliminate, helpEliminate } from "./eliminate";
import { Factor, NONE, Supernode } from "./factor";
import { takeParent, takeTask } from "./schedule";

const PAGE: usize = 4096;

/** Bytes of workspace for each thread that factors. */
export function factorWorkspace(factor: Factor): usize {
  return 4 * (factor.size + 4 * factor.tallest);
}

/** Factors subtrees until none is left, then helps the threads that still have one. Any number of threads may run this at once. */
export function factorTasks(factor: Factor, workspace: usize): void {
  for (let task = takeTask(factor); task != NONE; task = takeTask(factor)) {
    for (let s = factor.supernode(task).firstDescendant; s <= task; s++) factorFront(factor, s, workspace);
    for (let s = takeParent(factor, task); s != NONE; s = takeParent(factor, s))
      factorFront(factor, s, workspace);
  }
  helpEliminate(factor);
}

function factorFront(factor: Factor, index: i32, frontRow: usize): void {
  const node = factor.supernode(index);
  numberFront(node, frontRow);
  touchPages(node.values, trapezoidPanel(node.wide, node.wide + node.below));
  for (let j = 0; j < node.columnCount; j++) addMatrixColumn(factor, node, j, frontRow);
  addChildren(factor, node, frontRow, false);
  // The product overwrites the update, which spares clearing it; the children's shares go in afterward.
  eliminate(factor, index);
  addChildren(factor, node, frontRow, true);
}

/** Writes a zero into each page of zeroed memory. A fresh page then costs one fault, where adding to it would cost two. */
function touchPages(at: usize, bytes: usize): void {
  for (let offset: usize = 0; offset < bytes; offset += PAGE - ((at + offset) % PAGE))
    store<u8>(at + offset, 0);
}

/** Notes the row of the trapezoid at which each of the front's block rows begins. */
function numberFront(node: Supernode, frontRow: usize): void {
  for (let j = 0; j < node.columnCount; j++) setInt(frontRow, node.first + j, 3 * j);
  const below = 4 * node.wide;
  for (let i = 0; i < node.rowCount; i++) setInt(frontRow, getInt(node.rows, i), below + 3 * i);
}

/** The address of column 0 in a row of the trapezoid. */
export function trapezoidRow(node: Supernode, row: i32): usize {
  return node.values + trapezoidPanel(node.wide, row >> 2) + 8 * (row & 3);
}

/** The address that column 0 of the front would have in a row of the update matrix. */
function updateRow(node: Supernode, row: i32): usize {
  const wide = node.wide;
  return node.update + trianglePanel((row >> 2) - wide) + 8 * (row & 3) - COLUMN * 4 * wide;
}

function add(to: usize, from: usize): void {
  store<f64>(to, load<f64>(to) + load<f64>(from));
}

/** Adds block column j of the supernode from K, on and below the diagonal. K is symmetric: its row serves. */
function addMatrixColumn(factor: Factor, node: Supernode, j: i32, frontRow: usize): void {
  const column = node.first + j;
  const original = getInt(factor.order, column);
  for (let k = getInt(factor.rowStart, original), end = getInt(factor.rowStart, original + 1); k < end; k++) {
    const row = getInt(factor.position, getInt(factor.columns, k));
    if (row < column) continue;
    const top = getInt(frontRow, row);
    for (let i = 0, from = factor.blocks + 72 * <usize>k; i < 3; i++, from += 8) {
      const to = trapezoidRow(node, top + i) + COLUMN * 3 * j;
      add(to, from);
      if (row > column || i > 0) add(to + COLUMN, from + 24);
      if (row > column || i > 1) add(to + 2 * COLUMN, from + 48);
    }
  }
}

/** Extend-add: sums the columns of the children's updates that fall in the trapezoid, or those in the update. */
function addChildren(factor: Factor, node: Supernode, frontRow: usize, toUpdate: bool): void {
  const target = frontRow + 4 * factor.size;
  for (let c = node.firstChild; c != NONE; c = factor.supernode(c).nextSibling) {
    const child = factor.supernode(c);
    const size = 3 * child.rowCount;
    const split = mapChild(child, frontRow, target, 4 * node.wide);
    const first = toUpdate ? split : 0;
    const end = toUpdate ? size : split;
    for (let row = first & ~3; row < size; row += 4) addPanel(node, child, row, target, first, end, toUpdate);
  }
}

/** Lists the front's row for each row of a child's update; returns how many of them lie above `below`. */
function mapChild(child: Supernode, frontRow: usize, target: usize, below: i32): i32 {
  let split = 0;
  for (let i = 0; i < child.rowCount; i++) {
    const row = getInt(frontRow, getInt(child.rows, i));
    for (let k = 0; k < 3; k++) setInt(target, 3 * i + k, row + k);
    if (row < below) split += 3;
  }
  return split;
}

function frontAddress(node: Supernode, row: i32, inUpdate: bool): usize {
  return inUpdate ? updateRow(node, row) : trapezoidRow(node, row);
}

/** Adds two rows of a panel to the columns listed from `column` to `last`. Most often they stay neighbors, and go as one vector. */
function addTwoRows(upper: usize, lower: usize, from: usize, column: usize, last: usize): void {
  if (lower == upper + 8)
    for (; column != last; column += 4, from += COLUMN) {
      const to = upper + COLUMN * load<u32>(column);
      v128.store(to, f64x2.add(v128.load(to), v128.load(from)));
    }
  else
    for (; column != last; column += 4, from += COLUMN) {
      add(upper + COLUMN * load<u32>(column), from);
      add(lower + COLUMN * load<u32>(column), from + 8);
    }
}

/** Adds columns `first` up to `end` of the child's four rows from `top`, as far as the diagonal. */
function addPanel(
  node: Supernode,
  child: Supernode,
  top: i32,
  target: usize,
  first: i32,
  end: i32,
  toUpdate: bool,
): void {
  const panel = child.update + trianglePanel(top >> 2);
  const rows = min(4, 3 * child.rowCount - top);
  // Left of the diagonal all four rows go together, two by two.
  const together = rows == 4 ? max(first, min(end, top + 1)) : first;
  if (together > first) {
    const row0 = frontAddress(node, getInt(target, top), toUpdate);
    const row1 = frontAddress(node, getInt(target, top + 1), toUpdate);
    const row2 = frontAddress(node, getInt(target, top + 2), toUpdate);
    const row3 = frontAddress(node, getInt(target, top + 3), toUpdate);
    const from = panel + COLUMN * first;
    const columns = target + 4 * first;
    const last = target + 4 * together;
    addTwoRows(row0, row1, from, columns, last);
    addTwoRows(row2, row3, from + 16, columns, last);
  }
  for (let i = max(0, together - top); i < rows && together < end; i++) {
    const row = frontAddress(node, getInt(target, top + i), toUpdate);
    for (let j = together; j < min(end, top + i + 1); j++)
      add(row + COLUMN * getInt(target, j), panel + COLUMN * j + 8 * i);
  }
}

// Moves right-hand sides between x, where an equation's values lie together, and panels over a supernode's rows.
import { getInt } from "../arrays";
import { COLUMN, TILE, ZERO_TILE } from "../dense/tile";
import { Supernode } from "./factor";

/** Bytes in a panel that spans a supernode's rows. */
export function panelBytes(node: Supernode): usize {
  return TILE * (node.wide + node.below);
}

function copyFour(to: usize, from: usize): void {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, 16), 16);
}

/** Copies four right-hand sides for the three equations of a block row. */
function copyBlock(to: usize, toStride: usize, from: usize, fromStride: usize): void {
  inline.always(copyFour(to, from));
  inline.always(copyFour(to + toStride, from + fromStride));
  inline.always(copyFour(to + 2 * toStride, from + 2 * fromStride));
}

/** Deals a block row of x to `count` panels, `gap` bytes apart. Row by row, x is read in whole cache lines. */
function gatherRow(panel: usize, gap: usize, count: i32, x: usize, stride: usize): void {
  for (const end = x + COLUMN * count; x != end; x += COLUMN, panel += gap)
    inline.always(copyBlock(panel, COLUMN, x, stride));
}

function scatterRow(panel: usize, gap: usize, count: i32, x: usize, stride: usize): void {
  for (const end = x + COLUMN * count; x != end; x += COLUMN, panel += gap)
    inline.always(copyBlock(x, stride, panel, COLUMN));
}

/** Fills `count` panels from x, whose equations are `stride` bytes apart. Where a tile is padded they hold zeros. */
export function gather(node: Supernode, panels: usize, count: i32, x: usize, stride: usize): void {
  const gap = panelBytes(node);
  const below = panels + TILE * node.wide;
  for (let p = 0; p < count; p++) {
    copyBlock(below + gap * p - 3 * COLUMN, COLUMN, ZERO_TILE, COLUMN);
    copyBlock(panels + gap * (p + 1) - 3 * COLUMN, COLUMN, ZERO_TILE, COLUMN);
  }
  for (let j = 0; j < node.columnCount; j++)
    gatherRow(panels + 3 * COLUMN * j, gap, count, x + 3 * stride * (node.first + j), stride);
  for (let i = 0; i < node.rowCount; i++)
    gatherRow(below + 3 * COLUMN * i, gap, count, x + 3 * stride * getInt(node.rows, i), stride);
}

/** Puts the supernode's own equations back. */
export function scatterOwn(node: Supernode, panels: usize, count: i32, x: usize, stride: usize): void {
  const gap = panelBytes(node);
  for (let j = 0; j < node.columnCount; j++)
    scatterRow(panels + 3 * COLUMN * j, gap, count, x + 3 * stride * (node.first + j), stride);
}

/** Puts the equations below them back. */
export function scatterBelow(node: Supernode, panels: usize, count: i32, x: usize, stride: usize): void {
  const gap = panelBytes(node);
  const below = panels + TILE * node.wide;
  for (let i = 0; i < node.rowCount; i++)
    scatterRow(below + 3 * COLUMN * i, gap, count, x + 3 * stride * getInt(node.rows, i), stride);
}

// Solves for a block of right-hand sides. Four of them, gathered over a supernode's rows, make one more panel
// under its trapezoid, so the solves run on the micro-kernel as the factoring does.
import { COLUMN, multiplyPanel, multiplyTile, TILE } from "../dense/tile";
import { trapezoidPanel } from "../dense/trapezoid";
import { backwardTile, forwardTile } from "../dense/triangle";
import { Factor, Supernode } from "./factor";
import { gather, panelBytes, scatterBelow, scatterOwn } from "./gather";
import { isWanted } from "./wanted";

/** Bytes of workspace for solveBlock: a panel for every four right-hand sides. */
export function solveWorkspace(handle: usize, width: i32): usize {
  return TILE * changetype<Factor>(handle).tallest * (width / 4);
}

/**
 * x ← (L·Lᵀ)⁻¹·x. x is in permuted order, `width` f64 to an equation; `width` is a multiple of 4.
 * With `wanted` (see wanted.ts; 0 for all), only those equations come out right. `loaded` is of the same form,
 * and promises that the rest of x counts as zero.
 */
export function solveBlock(
  handle: usize,
  x: usize,
  width: i32,
  workspace: usize,
  wanted: usize,
  loaded: usize,
): void {
  const factor = changetype<Factor>(handle);
  const stride = <usize>(8 * width);
  for (let s = 0; s < factor.count; s++) {
    const node = factor.supernode(s);
    if (isWanted(node, loaded)) forward(node, x, stride, workspace);
  }
  for (let s = factor.count - 1; s >= 0; s--) {
    const node = factor.supernode(s);
    if (isWanted(node, wanted)) backward(node, x, stride, workspace);
  }
}

/**
 * y₁ = L₁₁⁻¹·x₁, then x₂ ← x₂ − L₂₁·y₁. A wheel loads few equations, so x₁ is zero off the paths from them to the
 * root of the tree, and there the step is skipped: for the whole block if it can be, else for any four columns.
 */
function forward(node: Supernode, x: usize, stride: usize, panel: usize): void {
  const own = x + stride * 3 * node.first;
  const equations = 3 * node.columnCount;
  if (isZero(own, COLUMN, equations * <i32>(stride / COLUMN))) return;
  for (let offset: usize = 0; offset < stride; offset += COLUMN) {
    if (isZero(own + offset, stride, equations)) continue;
    gather(node, panel, 1, x + offset, stride);
    forwardPanel(node, panel);
    scatterOwn(node, panel, 1, x + offset, stride);
    scatterBelow(node, panel, 1, x + offset, stride);
  }
}

/** Whether `count` runs of four f64, `stride` bytes apart, are all zero. */
function isZero(x: usize, stride: usize, count: i32): bool {
  let bits = i64x2.splat(0);
  for (let i = 0; i < count; i++, x += stride) bits = v128.or(bits, v128.or(v128.load(x), v128.load(x, 16)));
  return !v128.any_true(bits);
}

function forwardPanel(node: Supernode, panel: usize): void {
  const wide = node.wide;
  for (let i = 0; i < wide + node.below; i++) {
    const rows = node.values + trapezoidPanel(wide, i);
    const tile = panel + TILE * i;
    multiplyTile(tile, tile, panel, rows, min(4 * i, 3 * node.columnCount));
    if (i < wide) forwardTile(tile, rows + TILE * i);
  }
}

/** x₁ = L₁₁⁻ᵀ·(y₁ − L₂₁ᵀ·x₂), from the last panel of L to the first. Each is read once for all right-hand sides. */
function backward(node: Supernode, x: usize, stride: usize, panels: usize): void {
  const wide = node.wide;
  const gap = panelBytes(node);
  const count = <i32>(stride / COLUMN);
  gather(node, panels, count, x, stride);
  for (let i = wide + node.below - 1; i >= 0; i--) {
    const rows = node.values + trapezoidPanel(wide, i);
    const columns = min(4 * i, 3 * node.columnCount);
    for (let p = 0, panel = panels; p < count; p++, panel += gap) {
      if (i < wide) backwardTile(panel + TILE * i, rows + TILE * i);
      multiplyPanel(panel, panel + TILE * i, rows, columns);
    }
  }
  scatterOwn(node, panels, count, x, stride);
}

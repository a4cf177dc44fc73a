// A trapezoid is the columns of one supernode, `wide` tiles across: a triangle L₁₁ of `wide` panels that each end
// at the diagonal, then the full panels of L₂₁. Rows and columns that only pad a tile hold zeros.
import { multiplyTile, TILE, tilesFor, ZERO_TILE } from "./tile";
import { factorTile, forwardTile } from "./triangle";

/** Panels that are used again and again are taken in strips of at most this many tiles, which stay in the L2 cache. */
const CACHED_TILES = 1536;

/** Bytes before panel `index` of a lower triangle. */
export function trianglePanel(index: i32): usize {
  return (TILE / 2) * index * (index + 1);
}

/** Bytes before panel `index` of a trapezoid. */
export function trapezoidPanel(wide: i32, index: i32): usize {
  return index <= wide ? trianglePanel(index) : trianglePanel(wide) + TILE * wide * (index - wide);
}

/** Panels in a strip: few enough to stay in the cache, and to deal a large front out evenly among threads. */
export function stripPanels(wide: i32): i32 {
  return max(4, min(16, CACHED_TILES / max(wide, 1)));
}

/**
 * Lᵢⱼ = (Fᵢⱼ − Σₖ Lᵢₖ·Lⱼₖᵀ)·Lⱼⱼ⁻ᵀ for the panels i from `first` up to `end`. Each substitution is a long chain of
 * dependent steps, so they go in a loop of their own, where the processor overlaps one with the next.
 */
export function factorTileColumn(l: usize, wide: i32, j: i32, first: i32, end: i32): void {
  const pivotPanel = l + trianglePanel(j);
  for (let i = first; i < end && j > 0; i++) {
    const panel = l + trapezoidPanel(wide, i);
    inline.always(multiplyTile(panel + TILE * j, panel + TILE * j, panel, pivotPanel, 4 * j));
  }
  for (let i = first; i < end; i++) {
    const tile = l + trapezoidPanel(wide, i) + TILE * j;
    if (i == j) factorTile(tile);
    else inline.always(forwardTile(tile, pivotPanel + TILE * j));
  }
}

/** Writes `strip` tile columns, from `first`, of the lower triangle U = −L₂₁·L₂₁ᵀ, which has `tall` panels. */
export function schurStrip(u: usize, l21: usize, columns: i32, tall: i32, first: i32, strip: i32): void {
  const stride = TILE * tilesFor(columns);
  for (let i = first; i < tall; i++) {
    const tiles = u + trianglePanel(i) + TILE * first;
    schurTileRow(tiles, l21 + stride * i, l21 + stride * first, columns, min(strip, i + 1 - first));
  }
}

/** Most fronts are a few tiles deep, where a call would cost a tenth of the product; so the micro-kernel is inlined. */
export function schurTileRow(tile: usize, panel: usize, other: usize, columns: i32, count: i32): void {
  const stride = TILE * tilesFor(columns);
  for (const end = tile + TILE * count; tile != end; tile += TILE, other += stride)
    inline.always(multiplyTile(tile, ZERO_TILE, panel, other, columns));
}

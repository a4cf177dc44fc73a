import { getInt } from "../arrays";
import { COLUMN } from "../dense/tile";
import { Factor, Supernode } from "./factor";
import { trapezoidRow } from "./numeric";

/**
 * Writes two f64 at `result`: the smallest ratio of a pivot to the diagonal entry of K that it began as, and its
 * original equation. The ratio is 0 at the first pivot that was not positive; later ones mean nothing.
 */
export function findWeakestPivot(factor: Factor, result: usize): void {
  store<f64>(result, Infinity);
  for (let s = 0; s < factor.count && load<f64>(result) > 0; s++)
    weighPivots(factor, factor.supernode(s), result);
}

export function weighPivots(factor: Factor, node: Supernode, result: usize): void {
  for (let j = 0; j < node.columnCount; j++) {
    const original = getInt(factor.order, node.first + j);
    const block = diagonalBlock(factor, original);
    for (let i = 0; i < 3; i++) {
      const reciprocal = load<f64>(trapezoidRow(node, 3 * j + i) + COLUMN * (3 * j + i));
      const ratio = reciprocal > 0 ? 1 / (reciprocal * reciprocal * load<f64>(block + 32 * i)) : 0;
      if (ratio >= load<f64>(result)) continue;
      store<f64>(result, ratio);
      store<f64>(result, 3 * original + i, 8);
    }
  }
}

/** 0 if the row has none; its pivots have then failed. */
function diagonalBlock(factor: Factor, row: i32): usize {
  for (let k = getInt(factor.rowStart, row); k < getInt(factor.rowStart, row + 1); k++)
    if (getInt(factor.columns, k) == row) return factor.blocks + 72 * <usize>k;
  return 0;
}

// Nested dissection (George, 1973): number a separator last, and do the same within each piece that it leaves.
import { getInt, setInt } from "../../arrays";
import { chooseCut, removeSeparator } from "./cut";
import { Dissection, layOut } from "./dissection";
import { levelByGeometry } from "./geometry";
import { placePoints } from "./points";
import { levelByDistance, splitIntoPieces } from "./search";

/** A piece of this many block rows or fewer is left whole: cutting it saves less than padding its tiles costs. */
const LEAF = 8;

/**
 * Writes the original block rows into `order` as they are to be eliminated, and 1 into the zeroed `starts` wherever
 * a separator or an uncut piece begins. Returns how many of those there are. `positions` may be 0.
 */
export function dissect(
  size: i32,
  rowStart: usize,
  columns: usize,
  positions: usize,
  order: usize,
  starts: usize,
  workspace: usize,
): i32 {
  const state = layOut(workspace, size);
  state.rowStart = rowStart;
  state.columns = columns;
  state.order = order;
  if (positions) placePoints(state, positions, size);
  for (let vertex = 0; vertex < size; vertex++) setInt(order, vertex, vertex);
  splitIntoPieces(state, 0, size);
  let count = 0;
  for (let first = 0; first < size; count++) {
    // Cutting leaves a smaller piece at `first`, until that is a leaf. Separators are passed over in their turn.
    while (!getInt(starts, first)) setInt(starts, cutPiece(state, first, positions != 0), 1);
    first = getInt(state.pieceEnd, first);
  }
  return count;
}

/** Cuts the piece at `first`; returns where its separator starts, which is `first` if it is left whole. */
function cutPiece(state: Dissection, first: i32, hasGeometry: bool): i32 {
  const end = getInt(state.pieceEnd, first);
  if (end - first <= LEAF) return first;
  const found =
    (hasGeometry && chooseCut(state, first, end, levelByGeometry(state, first, end))) ||
    chooseCut(state, first, end, levelByDistance(state, first, end));
  if (!found) return first;
  const separator = removeSeparator(state, first, end);
  setInt(state.pieceEnd, separator, end);
  splitIntoPieces(state, first, separator);
  return separator;
}

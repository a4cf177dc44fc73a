// Finds the directions in which mesh lines run through the middle of a piece.
import { getInt } from "../../arrays";
import { lanesAt } from "./lanes";
import { Dissection, LAYER } from "./dissection";

/** Edges are parallel when the sine of the angle between them is under this. */
const PARALLEL: f32 = 0.02;

/** The vertex nearest the middle of the piece in plan, on its top: in the slab, if girders hang below. */
export function middleVertex(state: Dissection, first: i32, end: i32): i32 {
  let sum = f32x4.splat(0);
  let top = f32x4.splat(-Infinity);
  for (let i = first; i < end; i++) {
    const point = lanesAt(state.points, getInt(state.order, i));
    sum = f32x4.add(sum, point);
    top = f32x4.pmax(top, point);
  }
  const middle = f32x4.shuffle(f32x4.div(sum, f32x4.splat(<f32>(end - first))), top, 0, 1, 6, 7);
  let nearest = getInt(state.order, first);
  let least: f32 = Infinity;
  for (let i = first; i < end; i++) {
    const vertex = getInt(state.order, i);
    const gap = f32x4.sub(lanesAt(state.points, vertex), middle);
    const square = f32x4.mul(gap, gap);
    const distance =
      f32x4.extract_lane(square, 0) + f32x4.extract_lane(square, 1) + f32x4.extract_lane(square, 2);
    if (distance >= least) continue;
    least = distance;
    nearest = vertex;
  }
  return nearest;
}

function isParallel(x: f32, y: f32, other: v128): bool {
  const cross = x * f32x4.extract_lane(other, 1) - y * f32x4.extract_lane(other, 0);
  return cross * cross < PARALLEL * PARALLEL * (x * x + y * y);
}

/** Marks the neighbors of `vertex` in its own layer. Their reaches are free until the cut is chosen. */
export function markNeighbors(state: Dissection, vertex: i32): void {
  for (let k = getInt(state.rowStart, vertex); k < getInt(state.rowStart, vertex + 1); k++) {
    const neighbor = getInt(state.columns, k);
    if (state.coordinate(neighbor, LAYER) == state.coordinate(vertex, LAYER))
      store<i32>(state.reachOf(neighbor, 0), -state.stamp);
  }
}

function markedNeighbors(state: Dissection, vertex: i32): i32 {
  let count = 0;
  for (let k = getInt(state.rowStart, vertex); k < getInt(state.rowStart, vertex + 1); k++)
    count += i32(load<i32>(state.reachOf(getInt(state.columns, k), 0)) == -state.stamp);
  return count;
}

/**
 * The unit direction in plan of a mesh line through `vertex`, parallel to neither a nor b; else `otherwise`.
 * A side belongs to two elements and a diagonal to one, so the ends of a side share more neighbors. Length only
 * breaks ties, since on a skew a diagonal can be the shorter.
 */
export function meshLine(state: Dissection, vertex: i32, a: v128, b: v128, otherwise: v128): v128 {
  let direction = otherwise;
  let most = 0;
  let least: f32 = Infinity;
  for (let k = getInt(state.rowStart, vertex); k < getInt(state.rowStart, vertex + 1); k++) {
    const neighbor = getInt(state.columns, k);
    const edge = f32x4.sub(lanesAt(state.points, neighbor), lanesAt(state.points, vertex));
    const x = f32x4.extract_lane(edge, 0);
    const y = f32x4.extract_lane(edge, 1);
    const square = x * x + y * y;
    if (square == 0 || isParallel(x, y, a) || isParallel(x, y, b)) continue;
    const shared = markedNeighbors(state, neighbor);
    if (shared < most || (shared == most && square >= least)) continue;
    most = shared;
    least = square;
    direction = f32x4.div(edge, f32x4.splat(sqrt(square)));
  }
  return direction;
}

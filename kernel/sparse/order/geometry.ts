// Levels from geometry. The shortest separators of a deck are its mesh lines, which skew and curvature turn away
// from the axes; so each piece is sliced parallel to the edges that meet at its own middle.
import { getInt } from "../../arrays";
import { lanesAt, setLanes } from "./lanes";
import { Dissection, HEIGHT, MAX_LEVELS } from "./dissection";
import { markNeighbors, meshLine, middleVertex } from "./mesh-lines";

/**
 * Sorts the piece into levels across three mesh lines (triangles have three, and quads a diagonal), and by
 * height, or by layer where it is flat. Returns the number of levels.
 */
export function levelByGeometry(state: Dissection, first: i32, end: i32): i32 {
  const middle = middleVertex(state, first, end);
  markNeighbors(state, middle);
  const none = f32x4.splat(NaN);
  const a = meshLine(state, middle, none, none, f32x4(1, 0, 0, 0));
  const square = f32x4(-f32x4.extract_lane(a, 1), f32x4.extract_lane(a, 0), 0, 0);
  const b = meshLine(state, middle, a, none, square);
  const c = meshLine(state, middle, a, b, f32x4.add(a, b));
  const alongX = f32x4(f32x4.extract_lane(a, 0), f32x4.extract_lane(b, 0), f32x4.extract_lane(c, 0), 0);
  const alongY = f32x4(f32x4.extract_lane(a, 1), f32x4.extract_lane(b, 1), f32x4.extract_lane(c, 1), 0);
  const flat = isFlat(state, first, end);
  state.layered = flat;
  let lowest = f32x4.splat(Infinity);
  let highest = f32x4.splat(-Infinity);
  for (let i = first; i < end; i++) {
    const vertex = getInt(state.order, i);
    const point = lanesAt(state.points, vertex);
    const x = f32x4.shuffle(point, point, 0, 0, 0, 0);
    const y = f32x4.shuffle(point, point, 1, 1, 1, 1);
    const across = f32x4.sub(f32x4.mul(y, alongX), f32x4.mul(x, alongY));
    const key = flat ? f32x4.shuffle(across, point, 0, 1, 2, 7) : f32x4.shuffle(across, point, 0, 1, 2, 6);
    setLanes(state.levels, vertex, key);
    lowest = f32x4.pmin(lowest, key);
    highest = f32x4.pmax(highest, key);
  }
  const count = min(MAX_LEVELS, 16 + (end - first) / 4);
  roundToLevels(state, first, end, lowest, highest, count);
  return count;
}

function isFlat(state: Dissection, first: i32, end: i32): bool {
  const z = state.coordinate(getInt(state.order, first), HEIGHT);
  for (let i = first + 1; i < end; i++)
    if (state.coordinate(getInt(state.order, i), HEIGHT) != z) return false;
  return true;
}

/**
 * A direction with no extent gives NaN, which truncates to level 0. The scale is kept off whole numbers, so that the
 * lines of an even mesh do not fall between two levels.
 */
function roundToLevels(
  state: Dissection,
  first: i32,
  end: i32,
  lowest: v128,
  highest: v128,
  count: i32,
): void {
  const scale = f32x4.div(f32x4.splat(<f32>count - 0.618), f32x4.sub(highest, lowest));
  const last = i32x4.splat(count - 1);
  for (let i = first; i < end; i++) {
    const vertex = getInt(state.order, i);
    const level = f32x4.mul(f32x4.sub(lanesAt(state.levels, vertex), lowest), scale);
    setLanes(state.levels, vertex, i32x4.min_u(last, i32x4.trunc_sat_f32x4_s(level)));
  }
}

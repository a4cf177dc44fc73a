// Chooses a separator from levels. The cut after level t removes each vertex at or below t that has a neighbor
// above t. One pass over the edges prices every such cut, in four directions at once.
import { getInt, setInt } from "../../arrays";
import { lanesAt, setLanes } from "./lanes";
import { Dissection, REMOVED } from "./dissection";

/**
 * What a vertex costs in a cut between two sheets, against one in a cut across them. Parted sheets never fill
 * each other again, which the size of the separator does not show.
 */
const BETWEEN_SHEETS: f32 = 0.7;

/** The highest level among a vertex and its neighbors, in each direction. */
function reach(state: Dissection, vertex: i32): v128 {
  const levels = state.levels;
  const columns = state.columns;
  const end = getInt(state.rowStart, vertex + 1);
  let highest = lanesAt(levels, vertex);
  for (let k = getInt(state.rowStart, vertex); k < end; k++)
    highest = i32x4.max_s(highest, lanesAt(levels, getInt(columns, k)));
  return highest;
}

function bump(histogram: usize, level: i32, direction: i32): void {
  const at = histogram + 16 * level + 4 * direction;
  store<i32>(at, load<i32>(at) + 1);
}

function count(histogram: usize, levels: v128): void {
  bump(histogram, i32x4.extract_lane(levels, 0), 0);
  bump(histogram, i32x4.extract_lane(levels, 1), 1);
  bump(histogram, i32x4.extract_lane(levels, 2), 2);
  bump(histogram, i32x4.extract_lane(levels, 3), 3);
}

/** Finds the cut with the least |S| / (|A|·|B|), for a separator S between sides A and B. False if there is none. */
export function chooseCut(state: Dissection, first: i32, end: i32, levelCount: i32): bool {
  for (let i = first; i < end; i++) {
    const vertex = getInt(state.order, i);
    count(state.population, lanesAt(state.levels, vertex));
    const highest = reach(state, vertex);
    setLanes(state.reaches, vertex, highest);
    count(state.reached, highest);
  }
  const zero = i32x4.splat(0);
  let passed = zero;
  let enclosed = zero;
  let least = f32x4.splat(Infinity);
  let best = zero;
  for (let level = 0; level < levelCount; level++) {
    passed = i32x4.add(passed, lanesAt(state.population, level));
    enclosed = i32x4.add(enclosed, lanesAt(state.reached, level));
    setLanes(state.population, level, zero);
    setLanes(state.reached, level, zero);
    const separator = f32x4.convert_i32x4_s(i32x4.sub(passed, enclosed));
    const beyond = f32x4.convert_i32x4_s(i32x4.sub(i32x4.splat(end - first), passed));
    // An empty side makes the cost infinite or NaN, and neither is ever less.
    const cost = f32x4.div(separator, f32x4.mul(f32x4.convert_i32x4_s(enclosed), beyond));
    best = v128.bitselect(i32x4.splat(level), best, f32x4.lt(cost, least));
    least = f32x4.pmin(least, cost);
  }
  state.cost = Infinity;
  consider(state, 0, i32x4.extract_lane(best, 0), f32x4.extract_lane(least, 0));
  consider(state, 1, i32x4.extract_lane(best, 1), f32x4.extract_lane(least, 1));
  consider(state, 2, i32x4.extract_lane(best, 2), f32x4.extract_lane(least, 2));
  consider(
    state,
    3,
    i32x4.extract_lane(best, 3),
    f32x4.extract_lane(least, 3) * (state.layered ? BETWEEN_SHEETS : 1),
  );
  return state.cost < Infinity;
}

function consider(state: Dissection, direction: i32, level: i32, cost: f32): void {
  if (cost >= state.cost) return;
  state.direction = direction;
  state.level = level;
  state.cost = cost;
}

/** Moves the chosen separator to the end of the piece and out of the graph; returns where it starts. */
export function removeSeparator(state: Dissection, first: i32, end: i32): i32 {
  let kept = first;
  let removed = 0;
  for (let i = first; i < end; i++) {
    const vertex = getInt(state.order, i);
    const low = load<i32>(state.levelOf(vertex, state.direction)) <= state.level;
    if (low && load<i32>(state.reachOf(vertex, state.direction)) > state.level) {
      setInt(state.queue, removed++, vertex);
      setInt(state.stamps, vertex, REMOVED);
      setLanes(state.levels, vertex, i32x4.splat(-1));
    } else setInt(state.order, kept++, vertex);
  }
  memory.copy(state.order + 4 * kept, state.queue, 4 * removed);
  return kept;
}

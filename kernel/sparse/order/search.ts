// Breadth-first searches: the pieces that a separator leaves, and levels for a graph with no geometry.
import { getInt, setInt } from "../../arrays";
import { Dissection, MAX_LEVELS } from "./dissection";

/** Appends to the queue the neighbors that the present search has not reached; returns its new end. */
function visitNeighbors(state: Dissection, vertex: i32, tail: i32): i32 {
  const columns = state.columns;
  const stamps = state.stamps;
  const stamp = state.stamp;
  const queue = state.queue;
  const end = getInt(state.rowStart, vertex + 1);
  for (let k = getInt(state.rowStart, vertex); k < end; k++) {
    const neighbor = getInt(columns, k);
    if (getInt(stamps, neighbor) >= stamp) continue;
    setInt(stamps, neighbor, stamp);
    setInt(queue, tail++, neighbor);
  }
  return tail;
}

function enqueue(state: Dissection, vertex: i32, tail: i32): i32 {
  setInt(state.stamps, vertex, state.stamp);
  setInt(state.queue, tail, vertex);
  return tail + 1;
}

/** Sorts order[first, end) into connected pieces, and notes where each ends. */
export function splitIntoPieces(state: Dissection, first: i32, end: i32): void {
  state.stamp++;
  let tail = first;
  for (let i = first; tail < end; i++) {
    const seed = getInt(state.order, i);
    if (getInt(state.stamps, seed) >= state.stamp) continue;
    const start = tail;
    tail = enqueue(state, seed, tail);
    for (let head = start; head < tail; head++) tail = visitNeighbors(state, getInt(state.queue, head), tail);
    setInt(state.pieceEnd, start, tail);
  }
  memory.copy(state.order + 4 * first, state.queue + 4 * first, 4 * (end - first));
}

/** Levels in one direction: the distance from the `tail` vertices in the queue. Returns the greatest. */
function measureDistances(state: Dissection, tail: i32, direction: i32): i32 {
  let distance = 0;
  for (let head = 0, levelEnd = tail; head < tail; head++) {
    if (head == levelEnd) {
      distance++;
      levelEnd = tail;
    }
    const vertex = getInt(state.queue, head);
    store<i32>(state.levelOf(vertex, direction), distance);
    tail = visitNeighbors(state, vertex, tail);
  }
  return distance;
}

function measureFrom(state: Dissection, vertex: i32, direction: i32): i32 {
  state.stamp++;
  return measureDistances(state, enqueue(state, vertex, 0), direction);
}

/** Measures from the whole last level of the direction before: on a grid that is a side, so levels are straight. */
function measureFromFarSide(state: Dissection, first: i32, end: i32, farthest: i32, direction: i32): i32 {
  state.stamp++;
  let tail = 0;
  for (let i = first; i < end; i++) {
    const vertex = getInt(state.order, i);
    if (load<i32>(state.levelOf(vertex, direction - 1)) == farthest) tail = enqueue(state, vertex, tail);
  }
  return measureDistances(state, tail, direction);
}

/** Levels from the graph alone: distances from both ends of the piece and their far sides. Returns their count. */
export function levelByDistance(state: Dissection, first: i32, end: i32): i32 {
  let seed = getInt(state.order, end - 1);
  let deepest = 0;
  state.layered = false;
  for (let direction = 0; direction < 4; direction += 2) {
    const farthest = measureFrom(state, seed, direction);
    seed = getInt(state.queue, end - first - 1);
    deepest = max(deepest, max(farthest, measureFromFarSide(state, first, end, farthest, direction + 1)));
  }
  const merged = deepest / MAX_LEVELS + 1;
  if (merged > 1) mergeLevels(state, first, end, merged);
  return deepest / merged + 1;
}

function mergeLevels(state: Dissection, first: i32, end: i32, merged: i32): void {
  for (let i = first; i < end; i++)
    for (let direction = 0; direction < 4; direction++) {
      const level = state.levelOf(getInt(state.order, i), direction);
      store<i32>(level, load<i32>(level) / merged);
    }
}

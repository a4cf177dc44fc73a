import { getInt, setInt } from "../../arrays";
import { lanesAt, setLanes } from "./lanes";
import { Dissection } from "./dissection";

/**
 * Copies the positions, measured from the first so that f32 is enough. The second block row at a place is in
 * layer 1: a slab's membrane and bending rows are two sheets, which touch only along the girders.
 */
export function placePoints(state: Dissection, positions: usize, size: i32): void {
  // The levels are not yet in use, and serve as a hash table of places, at most a quarter full.
  for (let vertex = 0; vertex < size; vertex++) placePoint(state, positions, vertex, 4 * size);
}

function placePoint(state: Dissection, positions: usize, vertex: i32, slots: u32): void {
  const at = positions + 24 * vertex;
  const x = <f32>(load<f64>(at) - load<f64>(positions));
  const y = <f32>(load<f64>(at, 8) - load<f64>(positions, 8));
  const z = <f32>(load<f64>(at, 16) - load<f64>(positions, 16));
  const point = f32x4(x, y, z, 0);
  let slot = mix(mix(mix(0, x), y), z) % slots;
  let held = getInt(state.levels, slot);
  while (held != 0 && !i32x4.all_true(i32x4.eq(lanesAt(state.points, held - 1), point))) {
    slot = (slot + 1) % slots;
    held = getInt(state.levels, slot);
  }
  if (held == 0) setInt(state.levels, slot, vertex + 1);
  setLanes(state.points, vertex, f32x4.replace_lane(point, 3, held == 0 ? 0 : 1));
}

function mix(hash: u32, value: f32): u32 {
  const product = (hash ^ reinterpret<u32>(value)) * 0x9e3779b1;
  return product ^ (product >> 15);
}

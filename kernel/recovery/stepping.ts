// One batch of a moving load: solve its columns, combine them into positions, and fold those into the envelope.
import { get, getInt } from "../arrays";
import { clearLoads, solveLoads } from "../assembly/solve-loads";
import { fetchAdd } from "../counters";
import { FIELD_BYTES, siteFields } from "./fields";
import { momentsForPatch } from "./moments";
import { addProduct, Recovery } from "./plan";

/** src/solver/stepping.ts lays out both of these. */
@unmanaged
class Batch {
  /** How many threads have reached for it. The first has it. */
  claims: i32;
  width: i32;
  loads: i32;
  /** Each load's i32 index into x[row][width], and its f64 value. */
  loadIndex: usize;
  loadValue: usize;
  positionCount: i32;
  /** Two i32 for each position: its number in the whole crossing, from 1, and the end of its terms. */
  positions: usize;
  /** A position is a sum of columns. A term is 16 bytes: an f64 weight, and the i32 offset of its column's fields. */
  terms: usize;
}

/** One thread's memory. */
@unmanaged
class Lane {
  recovery: usize;
  system: usize;
  rowOfDof: usize;
  x: usize;
  moments: usize;
  fields: usize;
  termRows: usize;
  workspace: usize;
  /** f64 [site][max, min][6]. */
  envelope: usize;
  /** The rows that the fields read. They include every deflection of the deck, and so every row that a wheel loads. */
  wanted: usize;
}

/**
 * A value carries its position's number in the last 16 bits of its mantissa. That costs 1 part in 10¹¹, and lets a
 * plain SIMD max keep the governing position too, in whatever order the threads come.
 */
const VALUE_BITS: i64 = ~(<i64>0xffff);

export function foldPositions(batch: Batch, fields: usize, envelope: usize): void {
  let max0 = v128.load(envelope),
    max1 = v128.load(envelope, 16),
    max2 = v128.load(envelope, 32);
  let min0 = v128.load(envelope, 48),
    min1 = v128.load(envelope, 64),
    min2 = v128.load(envelope, 80);
  const mask = i64x2.splat(VALUE_BITS);
  let term = batch.terms;
  for (
    let position = batch.positions, last = position + 8 * batch.positionCount;
    position != last;
    position += 8
  ) {
    let a = f64x2.splat(0),
      b = a,
      c = a;
    for (const end = batch.terms + 16 * load<u32>(position, 4); term != end; term += 16) {
      const from = fields + load<u32>(term, 8);
      const weight = v128.load64_splat(term);
      a = addProduct(a, weight, v128.load(from));
      b = addProduct(b, weight, v128.load(from, 16));
      c = addProduct(c, weight, v128.load(from, 32));
    }
    const tag = i64x2.splat(<i64>load<u32>(position));
    a = v128.or(v128.and(a, mask), tag);
    b = v128.or(v128.and(b, mask), tag);
    c = v128.or(v128.and(c, mask), tag);
    max0 = f64x2.pmax(max0, a);
    max1 = f64x2.pmax(max1, b);
    max2 = f64x2.pmax(max2, c);
    min0 = f64x2.pmin(min0, a);
    min1 = f64x2.pmin(min1, b);
    min2 = f64x2.pmin(min2, c);
  }
  v128.store(envelope, max0);
  v128.store(envelope, max1, 16);
  v128.store(envelope, max2, 32);
  v128.store(envelope, min0, 48);
  v128.store(envelope, min1, 64);
  v128.store(envelope, min2, 80);
}

/** Steps a batch, unless another thread has taken it. Returns whether it did. */
export function stepBatch(laneAt: usize, batchAt: usize): bool {
  if (fetchAdd(batchAt + offsetof<Batch>("claims"), 1) > 0) return false;
  const lane = changetype<Lane>(laneAt);
  const batch = changetype<Batch>(batchAt);
  const plan = changetype<Recovery>(lane.recovery);
  const width = batch.width;
  clearLoads(lane.system, lane.x, width, lane.wanted);
  for (let k = 0; k < batch.loads; k++) {
    const at = lane.x + ((<usize>getInt(batch.loadIndex, k)) << 3);
    store<f64>(at, load<f64>(at) + get(batch.loadValue, k));
  }
  solveLoads(lane.system, lane.x, width, lane.workspace, lane.wanted, lane.wanted);
  const fields = lane.fields;
  for (let site = 0, formed = 0; site < plan.sites; site++) {
    formed = momentsForPatch(plan, site, formed, lane.x, lane.rowOfDof, width, lane.moments, lane.termRows);
    siteFields(plan, site, lane.x, lane.rowOfDof, width, lane.moments, fields);
    foldPositions(batch, fields, lane.envelope + <usize>site * 2 * FIELD_BYTES);
  }
  return true;
}

/** Folds one thread's envelope into another's. */
export function mergeEnvelope(into: usize, from: usize, sites: i32): void {
  for (let pair = 0; pair < 6 * sites; pair++, into += 16, from += 16) {
    const own = v128.load(into),
      other = v128.load(from);
    v128.store(into, pair % 6 < 3 ? f64x2.pmax(own, other) : f64x2.pmin(own, other));
  }
}

/** One of an envelope's twelve extremes at every site: f64 values, and i32 positions from 0, or −1 for the empty deck. */
export function readExtreme(envelope: usize, slot: i32, sites: i32, values: usize, positions: usize): void {
  for (let site = 0; site < sites; site++) {
    const bits = load<i64>(envelope + ((<usize>(12 * site + slot)) << 3));
    const value = reinterpret<f64>(bits & VALUE_BITS);
    store<f64>(values + ((<usize>site) << 3), value + 0);
    store<i32>(positions + ((<usize>site) << 2), value == 0 ? -1 : <i32>(bits & ~VALUE_BITS) - 1);
  }
}

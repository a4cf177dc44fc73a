// Finds the cells at a point or in a box.
import { from, get, getInt, set, setInt } from "../arrays";
import { shapeAt } from "./cell-shape";
import { Surface, xOf, yOf } from "./surface";

/** How far outside a cell, in its natural coordinates, a point still counts as on its edge. */
const ON_EDGE = 1e-7;
const X = 0;
const Y = 2;

/** Writes a cell's bounds, and widens the outline to hold them. */
export function measureCell(surface: Surface, cell: i32): void {
  const outline = surface.outline;
  let last = surface.corner(cell, surface.corners(cell) - 1);
  let low = last,
    high = last;
  for (let k = 0; k < surface.corners(cell); k++) {
    const corner = surface.corner(cell, k);
    const side = f64x2.sub(corner, last);
    set(outline, 4, min(get(outline, 4), sqrt(xOf(side) * xOf(side) + yOf(side) * yOf(side))));
    low = f64x2.pmin(low, corner);
    high = f64x2.pmax(high, corner);
    last = corner;
  }
  const bounds = from(surface.bounds, 4 * cell);
  v128.store(bounds, f64x2(xOf(low), xOf(high)));
  v128.store(bounds, f64x2(yOf(low), yOf(high)), 16);
  for (let axis = X; axis <= Y; axis += 2) {
    set(outline, axis, min(get(outline, axis), get(bounds, axis)));
    set(outline, axis + 1, max(get(outline, axis + 1), get(bounds, axis + 1)));
  }
  set(outline, 5, max(get(outline, 5), xOf(high) - xOf(low)));
}

export function measureCells(surface: Surface): void {
  for (let cell = 0; cell < surface.count; cell++) measureCell(surface, cell);
}

function bucketAlong(surface: Surface, axis: i32, at: f64): i32 {
  const count = <f64>(axis == X ? surface.nx : surface.ny);
  const least = get(surface.outline, axis);
  const place = ((at - least) / (get(surface.outline, axis + 1) - least)) * count;
  return place > 0 ? <i32>min(place, count - 1) : 0;
}

/** Counts a cell in each bucket that it reaches, or lists it there once there is room. */
export function bucketCell(surface: Surface, cell: i32): void {
  const margin = ON_EDGE * get(surface.outline, 4);
  const j0 = bucketAlong(surface, Y, surface.bound(cell, Y) - margin);
  const j1 = bucketAlong(surface, Y, surface.bound(cell, Y + 1) + margin);
  const i1 = bucketAlong(surface, X, surface.bound(cell, X + 1) + margin);
  for (let i = bucketAlong(surface, X, surface.bound(cell, X) - margin); i <= i1; i++)
    for (let j = j0; j <= j1; j++) {
      const tally = i * surface.ny + j + (surface.bucketCells == 0 ? 2 : 1);
      const next = getInt(surface.bucketStart, tally);
      setInt(surface.bucketStart, tally, next + 1);
      if (surface.bucketCells != 0) setInt(surface.bucketCells, next, cell);
    }
}

/** `start` holds nx·ny + 2 zeroed i32. Returns how many i32 `fillBuckets` needs. */
export function countBuckets(surface: Surface, nx: i32, ny: i32, start: usize): i32 {
  surface.nx = nx;
  surface.ny = ny;
  surface.bucketStart = start;
  for (let cell = 0; cell < surface.count; cell++) bucketCell(surface, cell);
  for (let k = 1; k < nx * ny + 2; k++) setInt(start, k, getInt(start, k) + getInt(start, k - 1));
  return getInt(start, nx * ny + 1);
}

export function fillBuckets(surface: Surface, room: usize): void {
  surface.bucketCells = room;
  for (let cell = 0; cell < surface.count; cell++) bucketCell(surface, cell);
}

function misses(surface: Surface, cell: i32, x0: f64, x1: f64, y0: f64, y1: f64): bool {
  const bounds = from(surface.bounds, 4 * cell);
  return get(bounds, X) > x1 || get(bounds, X + 1) < x0 || get(bounds, Y) > y1 || get(bounds, Y + 1) < y0;
}

/** The first cell at or past `first` that holds a point, or −1. The surface's `point` is left there. */
export function locateCell(surface: Surface, x: f64, y: f64, first: i32): i32 {
  const bucket = bucketAlong(surface, X, x) * surface.ny + bucketAlong(surface, Y, y);
  for (let k = getInt(surface.bucketStart, bucket); k < getInt(surface.bucketStart, bucket + 1); k++) {
    const cell = getInt(surface.bucketCells, k);
    const bounds = from(surface.bounds, 4 * cell);
    const slack = ON_EDGE * (get(bounds, X + 1) - get(bounds, X) + get(bounds, Y + 1) - get(bounds, Y));
    if (cell < first || misses(surface, cell, x - slack, x + slack, y - slack, y + slack)) continue;
    if (shapeAt(surface, cell, x, y) > -ON_EDGE) return cell;
  }
  return -1;
}

/** Lists each cell whose bounds meet the box, once, and returns how many there are. */
export function listCells(surface: Surface, x0: f64, x1: f64, y0: f64, y1: f64, list: usize): i32 {
  const j0 = bucketAlong(surface, Y, y0),
    j1 = bucketAlong(surface, Y, y1);
  let count = 0;
  for (let i = bucketAlong(surface, X, x0), i1 = bucketAlong(surface, X, x1); i <= i1; i++)
    for (let j = j0, bucket = i * surface.ny + j0; j <= j1; j++, bucket++)
      for (let k = getInt(surface.bucketStart, bucket); k < getInt(surface.bucketStart, bucket + 1); k++) {
        const cell = getInt(surface.bucketCells, k);
        if (misses(surface, cell, x0, x1, y0, y1)) continue;
        // A cell lies in several buckets; it belongs to the one with the low corner of its overlap with the box.
        if (bucketAlong(surface, X, max(surface.bound(cell, X), x0)) != i) continue;
        if (bucketAlong(surface, Y, max(surface.bound(cell, Y), y0)) == j) setInt(list, count++, cell);
      }
  return count;
}

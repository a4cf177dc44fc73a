// Integrates over the parts of cells that lie in a box. An integration point is eight f64: the four shape functions,
// x, y, the area that it stands for, and its cell.
import { add, get, getInt, set, setInt } from "../arrays";
import { along, cross, jacobianAt, moveTo, placeAt, selectCell, writeShape } from "./cell-shape";
import { Surface } from "./surface";

const POINT: usize = 64;
const GAUSS = 0.5773502691896258;

/** Copies the part of a polygon where sign·(coordinate − limit) ≥ 0, and returns its number of corners. */
function keepSide(polygon: usize, into: usize, count: i32, axis: i32, limit: f64, sign: f64): i32 {
  let kept = 0;
  for (let a = count - 1, b = 0; b < count; a = b++) {
    const before = sign * (get(polygon, 2 * a + axis) - limit);
    const after = sign * (get(polygon, 2 * b + axis) - limit);
    const start = v128.load(polygon + 16 * a),
      end = v128.load(polygon + 16 * b);
    if (before < 0 != after < 0)
      v128.store(into + 16 * kept++, along(start, before / (before - after), f64x2.sub(end, start)));
    if (after >= 0) v128.store(into + 16 * kept++, end);
  }
  return kept;
}

/** Clips a cell to a box (Sutherland and Hodgman) into the surface's first polygon, and returns its number of corners. */
function clipCell(surface: Surface, cell: i32, x0: f64, x1: f64, y0: f64, y1: f64): i32 {
  const polygon = surface.polygons;
  const spare = polygon + 256;
  let count = surface.corners(cell);
  for (let k = 0; k < count; k++) v128.store(polygon + 16 * k, surface.corner(cell, k));
  count = keepSide(polygon, spare, count, 0, x0, 1);
  count = keepSide(spare, polygon, count, 0, x1, -1);
  count = keepSide(polygon, spare, count, 1, y0, 1);
  return keepSide(spare, polygon, count, 1, y1, -1);
}

/** Completes a point whose shape functions are written, and returns where the next one goes. */
function finishPoint(point: usize, place: v128, area: f64, cell: i32): usize {
  v128.store(point, place, 32);
  v128.store(point, f64x2(area, <f64>cell), 48);
  return point + POINT;
}

/** 2 × 2 Gauss points on a quad, the midsides on a triangle. */
function wholeCell(cell: i32, triangle: bool, point: usize): usize {
  for (let k = triangle ? 1 : 0; k < 4; k++) {
    const xi = triangle ? <f64>(k & 1) / 2 : k & 1 ? GAUSS : -GAUSS;
    const eta = triangle ? <f64>(k & 2) / 4 : k & 2 ? GAUSS : -GAUSS;
    writeShape(point, xi, eta);
    point = finishPoint(point, placeAt(xi, eta), abs(jacobianAt(xi, eta)) / (triangle ? 6 : 1), cell);
  }
  return point;
}

function midside(point: usize, a: v128, b: v128, area: f64, cell: i32): usize {
  const place = f64x2.mul(f64x2.add(a, b), f64x2.splat(0.5));
  moveTo(point, place);
  return finishPoint(point, place, area / 3, cell);
}

/**
 * Writes the points for the part of a cell inside a box, and returns their end. A clipped cell is a fan of triangles
 * under the midside rule. That is exact for quadratics, so force and centroid hold on any cell, and the nodal loads
 * are exact on a parallelogram.
 */
export function cellPoints(
  surface: Surface,
  cell: i32,
  x0: f64,
  x1: f64,
  y0: f64,
  y1: f64,
  point: usize,
): usize {
  selectCell(surface, cell);
  const inside =
    surface.bound(cell, 0) >= x0 &&
    surface.bound(cell, 1) <= x1 &&
    surface.bound(cell, 2) >= y0 &&
    surface.bound(cell, 3) <= y1;
  if (inside) return wholeCell(cell, surface.corners(cell) == 3, point);
  const count = clipCell(surface, cell, x0, x1, y0, y1);
  const p = v128.load(surface.polygons);
  for (let k = 1; k < count - 1; k++) {
    const q = v128.load(surface.polygons + 16 * k),
      r = v128.load(surface.polygons + 16 * k, 16);
    const area = abs(cross(f64x2.sub(q, p), f64x2.sub(r, p))) / 2;
    if (area > 0)
      point = midside(midside(midside(point, p, q, area, cell), q, r, area, cell), r, p, area, cell);
  }
  return point;
}

/** Sums of forces on nodes. src/solver/deck-geometry.ts lays it out. */
class NodalSums {
  /** i32 for each node, all zero between uses: one more than its place in the two lists. */
  placeOf: usize;
  nodes: usize;
  forces: usize;
  /** Room for one cell's points. */
  points: usize;
}

/** Adds a force at a point to the nodes of its cell, and returns how many nodes are then listed. */
export function addToNodes(surface: Surface, sums: NodalSums, point: usize, force: f64, listed: i32): i32 {
  const cell = <i32>get(point, 7);
  for (let k = 0; k < surface.corners(cell); k++) {
    const node = getInt(surface.cells, 4 * cell + k);
    if (getInt(sums.placeOf, node) == 0) {
      setInt(sums.nodes, listed, node);
      set(sums.forces, listed, 0);
      setInt(sums.placeOf, node, ++listed);
    }
    add(sums.forces, getInt(sums.placeOf, node) - 1, force * get(point, k));
  }
  return listed;
}

/**
 * Lists the nodal forces of pressure·(1 − curvature·y) on the parts of some cells inside a box, and returns how many
 * there are. Unless `ofCell` is 0, it holds an f64 for each cell that multiplies the pressure there.
 */
export function spreadPressure(
  surface: Surface,
  sums: NodalSums,
  cells: usize,
  count: i32,
  x0: f64,
  x1: f64,
  y0: f64,
  y1: f64,
  pressure: f64,
  curvature: f64,
  ofCell: usize,
): i32 {
  let listed = 0;
  for (let k = 0; k < count; k++) {
    const cell = getInt(cells, k);
    const own = ofCell == 0 ? pressure : pressure * get(ofCell, cell);
    const end = cellPoints(surface, cell, x0, x1, y0, y1, sums.points);
    for (let point = sums.points; point != end; point += POINT)
      listed = addToNodes(
        surface,
        sums,
        point,
        own * (1 - curvature * get(point, 5)) * get(point, 6),
        listed,
      );
  }
  for (let k = 0; k < listed; k++) setInt(sums.placeOf, getInt(sums.nodes, k), 0);
  return listed;
}

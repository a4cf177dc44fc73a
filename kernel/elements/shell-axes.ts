// A shell's own axes, and the passage between them and its nodes' axes.
import { add, from, get, rotateBack, set } from "../arrays";
import { Facet } from "./facet";

/**
 * The f64 in a shell's outline. For each corner it holds x, y and z from the first corner, in the nodes' mean axes,
 * and the turn of that node's axes from the mean. A triangle's fourth corner repeats its first.
 */
export const OUTLINE = 16;

/** A direction cosine below this counts as zero in choosing the axes. */
const SQUARE = 1e-6;

function setUnit(v: usize, x: f64, y: f64, z: f64): void {
  const length = Math.sqrt(x * x + y * y + z * z);
  set(v, 0, x / length);
  set(v, 1, y / length);
  set(v, 2, z / length);
}

/** Writes the shell's x, y and z as the rows of R. The normal is square to both diagonals. */
function ownAxes(outline: usize, R: usize): void {
  const ax = get(outline, 8);
  const ay = get(outline, 9);
  const az = get(outline, 10);
  const bx = get(outline, 12) - get(outline, 4);
  const by = get(outline, 13) - get(outline, 5);
  const bz = get(outline, 14) - get(outline, 6);
  setUnit(from(R, 6), ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx);
  const leading =
    Math.abs(get(R, 8)) > SQUARE ? get(R, 8) : Math.abs(get(R, 7)) > SQUARE ? get(R, 7) : get(R, 6);
  if (leading < 0) for (let i = 6; i < 9; i++) set(R, i, -get(R, i));

  const nx = get(R, 6);
  const ny = get(R, 7);
  const nz = get(R, 8);
  if (ny * ny + nz * nz > SQUARE * SQUARE) setUnit(R, ny * ny + nz * nz, -nx * ny, -nx * nz);
  else setUnit(R, -ny * nx, nx * nx + nz * nz, -ny * nz);
  set(R, 3, ny * get(R, 2) - nz * get(R, 1));
  set(R, 4, nz * get(R, 0) - nx * get(R, 2));
  set(R, 5, nx * get(R, 1) - ny * get(R, 0));
}

function dot(a: usize, b: usize): f64 {
  return get(a, 0) * get(b, 0) + get(a, 1) * get(b, 1) + get(a, 2) * get(b, 2);
}

/** Fills the facet's corners and rotations. */
export function placeFacet(facet: Facet, outline: usize): void {
  const R = facet.B;
  ownAxes(outline, R);
  // The diagonals are level in the shell's axes, so the mean plane lies halfway between them.
  const warp = facet.corners == 4 ? dot(from(R, 6), from(outline, 4)) / 2 : 0;
  for (let i = 0; i < facet.corners; i++) {
    const corner = from(outline, 4 * i);
    set(facet.x, i, dot(R, corner));
    set(facet.y, i, dot(from(R, 3), corner));
    set(facet.z, i, i & 1 ? warp : -warp);
    const c = Math.cos(get(corner, 3));
    const s = Math.sin(get(corner, 3));
    for (let axis = 0; axis < 9; axis += 3) {
      const row = from(facet.rotations, 9 * i + axis);
      set(row, 0, c * get(R, axis) + s * get(R, axis + 1));
      set(row, 1, c * get(R, axis + 1) - s * get(R, axis));
      set(row, 2, get(R, axis + 2));
    }
  }
}

/**
 * Turns a linear form in the flat shell's 24 degrees of freedom, `stride` apart, into one in its nodes'. A warped
 * shell's corners hang from the nodes on rigid arms, u − z·θy and v + z·θx, so rigid motions still strain nothing.
 */
export function toNodeAxes(facet: Facet, form: usize, stride: i32): void {
  for (let i = 0; i < facet.corners; i++) {
    const corner = from(form, 6 * i * stride);
    add(corner, 3 * stride, get(facet.z, i) * get(corner, stride));
    add(corner, 4 * stride, -get(facet.z, i) * get(corner, 0));
    rotateBack(corner, stride, from(facet.rotations, 9 * i));
    rotateBack(from(corner, 3 * stride), stride, from(facet.rotations, 9 * i));
  }
}

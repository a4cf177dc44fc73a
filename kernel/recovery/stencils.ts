// A site's moments are the mean of its cells' moments at that corner. Neighboring cells share nodes, so summing their
// operators into one stencil first leaves 27 terms of 48. On a regular mesh most sites are another moved along
// by a number of nodes, and share its stencil.
import { addScaled, from, getInt, setInt } from "../arrays";

/** A stencil is an i32 count, the address of f64 weights[count][3], and then i32 degrees of freedom. */
export const STENCIL_HEAD: usize = 8;
/** The last stencil for each hash of its cells' operators is remembered, in so many slots. */
const SLOTS = 4096;

/** src/solver/stencils.ts lays it out. */
@unmanaged
class Stencils {
  /** i32, four to a cell. */
  cellNodes: usize;
  /** For each cell, the address of its operator: i32 count, i32 × 25 element dofs, then f64 [count][4 corners][3]. */
  cellOperator: usize;
  /** Each site's corners, 4·cell + k, in compressed rows of i32. */
  cornerStart: usize;
  corners: usize;
  /** i32 for each degree of freedom, all zero between sites: one more than its place in the stencil. */
  placeOf: usize;
  /** i32 for each slot: one more than the site, or 0. */
  known: usize;
  /** Two i32 for each site: the address of its stencil, and what to add to that stencil's degrees of freedom. */
  ofSite: usize;
}

/** Adds a share of one corner's three moments to a stencil. */
function addCorner(job: Stencils, corner: i32, share: f64, stencil: usize, weights: usize): void {
  const operator = <usize>getInt(job.cellOperator, corner >> 2);
  const nodes = job.cellNodes + 4 * (corner & ~3);
  for (let k = 0, terms = load<i32>(operator); k < terms; k++) {
    const local = <u32>getInt(operator, k + 1);
    const dof = 6 * getInt(nodes, local / 6) + (local % 6);
    if (getInt(job.placeOf, dof) == 0) {
      const count = load<i32>(stencil);
      setInt(stencil + STENCIL_HEAD, count, dof);
      for (let i = 0; i < 3; i++) store<f64>(from(weights, 3 * count + i), 0);
      store<i32>(stencil, count + 1);
      setInt(job.placeOf, dof, count + 1);
    }
    addScaled(
      from(weights, 3 * (getInt(job.placeOf, dof) - 1)),
      from(operator + 104, 12 * k + 3 * (corner & 3)),
      share,
      3,
    );
  }
}

function slotFor(job: Stencils, first: i32, corners: i32): usize {
  let hash: u32 = 0;
  for (let k = 0; k < corners; k++) {
    const corner = getInt(job.corners, first + k);
    hash = (hash + getInt(job.cellOperator, corner >> 2) + (corner & 3)) * 0x9e3779b1;
  }
  return job.known + 4 * ((hash >> 16) % SLOTS);
}

/** By how many nodes the cells around a site are those around `other` moved along; 0 if they are not. */
function nodesFrom(job: Stencils, other: i32, first: i32, corners: i32): i32 {
  const theirs = getInt(job.cornerStart, other);
  if (getInt(job.cornerStart, other + 1) - theirs != corners) return 0;
  const shift =
    getInt(job.cellNodes, getInt(job.corners, first)) - getInt(job.cellNodes, getInt(job.corners, theirs));
  for (let k = 0; k < corners; k++) {
    const a = getInt(job.corners, first + k),
      b = getInt(job.corners, theirs + k);
    if ((a & 3) != (b & 3) || getInt(job.cellOperator, a >> 2) != getInt(job.cellOperator, b >> 2)) return 0;
    const own = v128.load(job.cellNodes + 4 * (a & ~3));
    const moved = i32x4.add(v128.load(job.cellNodes + 4 * (b & ~3)), i32x4.splat(shift));
    // Cells with one operator have as many corners, and a triangle's fourth is −1.
    if (!i32x4.all_true(v128.or(i32x4.eq(own, moved), i32x4.lt_s(own, i32x4.splat(0))))) return 0;
  }
  return shift;
}

/** A stencil of so many corners takes at most these bytes, with its weights. */
export function stencilRoom(corners: i32): usize {
  return STENCIL_HEAD + 24 * (4 + 24) * corners;
}

/** Gives a site its stencil. A new one is written at `stencil`; returns where the next may go. */
export function formStencil(job: Stencils, site: i32, stencil: usize): usize {
  const first = getInt(job.cornerStart, site);
  const corners = getInt(job.cornerStart, site + 1) - first;
  const slot = slotFor(job, first, corners);
  const other = load<i32>(slot) - 1;
  const shift = other < 0 ? 0 : nodesFrom(job, other, first, corners);
  setInt(job.ofSite, 2 * site, shift == 0 ? <i32>stencil : getInt(job.ofSite, 2 * other));
  setInt(job.ofSite, 2 * site + 1, 6 * shift);
  if (shift != 0) return stencil;
  const weights = stencil + STENCIL_HEAD + 4 * 24 * corners;
  store<i32>(slot, site + 1);
  store<i32>(stencil, 0);
  store<usize>(stencil, weights, 4);
  for (let k = 0; k < corners; k++)
    addCorner(job, getInt(job.corners, first + k), 1.0 / corners, stencil, weights);
  const count = load<i32>(stencil);
  for (let k = 0; k < count; k++) setInt(job.placeOf, getInt(stencil + STENCIL_HEAD, k), 0);
  return from(weights, 3 * count);
}

/** Forms the stencils of sites from `site` on, while a slab of memory has room. Returns the first site left over. */
export function formStencils(job: Stencils, site: i32, sites: i32, slab: usize, bytes: usize): i32 {
  const end = slab + bytes;
  for (
    ;
    site < sites &&
    stencilRoom(getInt(job.cornerStart, site + 1) - getInt(job.cornerStart, site)) <= end - slab;
    site++
  )
    slab = formStencil(job, site, slab);
  return site;
}

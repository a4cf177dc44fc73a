// The moments at the sites, from a block of displacements x[row][width], in one sweep through them.
import { getInt } from "../arrays";
import { addProduct, Recovery } from "./plan";
import { STENCIL_HEAD } from "./stencils";

export function rowAddress(x: usize, rowOfDof: usize, dof: i32, stride: usize): usize {
  return x + <usize>(rowOfDof == 0 ? dof : getInt(rowOfDof, dof)) * stride;
}

function storeFour(at: usize, low: v128, high: v128): void {
  v128.store(at, low);
  v128.store(at, high, 16);
}

/** moments[ring][3][width] at one site, four columns at a time. `rows` is scratch for an address for each term. */
export function siteMoments(
  plan: Recovery,
  site: i32,
  x: usize,
  rowOfDof: usize,
  stride: usize,
  moments: usize,
  rows: usize,
): void {
  const stencil = <usize>getInt(plan.stencils, 2 * site);
  const shift = getInt(plan.stencils, 2 * site + 1);
  const end = rows + 4 * load<i32>(stencil);
  for (let row = rows, dof = stencil + STENCIL_HEAD; row != end; row += 4, dof += 4) {
    const term = load<i32>(dof) + shift;
    store<usize>(row, inline.always(rowAddress(x, rowOfDof, term, stride)));
  }
  for (let column: usize = 0; column < stride; column += 32) {
    let x0 = f64x2.splat(0),
      x1 = x0,
      y0 = x0,
      y1 = x0,
      t0 = x0,
      t1 = x0;
    for (let row = rows, weights = load<usize>(stencil, 4); row != end; row += 4, weights += 24) {
      const from = load<usize>(row) + column;
      const low = v128.load(from),
        high = v128.load(from, 16);
      let weight = v128.load64_splat(weights);
      x0 = addProduct(x0, weight, low);
      x1 = addProduct(x1, weight, high);
      weight = v128.load64_splat(weights, 8);
      y0 = addProduct(y0, weight, low);
      y1 = addProduct(y1, weight, high);
      weight = v128.load64_splat(weights, 16);
      t0 = addProduct(t0, weight, low);
      t1 = addProduct(t1, weight, high);
    }
    const into = moments + <usize>(site & plan.ringMask) * 3 * stride + column;
    inline.always(storeFour(into, x0, x1));
    inline.always(storeFour(into + stride, y0, y1));
    inline.always(storeFour(into + 2 * stride, t0, t1));
  }
}

/**
 * Forms the moments of the sites from `formed` on, as far as a site's patch reaches, and returns the next one.
 * Formed only just before the shears need them, they are still in the cache.
 */
export function momentsForPatch(
  plan: Recovery,
  site: i32,
  formed: i32,
  x: usize,
  rowOfDof: usize,
  width: i32,
  moments: usize,
  rows: usize,
): i32 {
  for (let k = getInt(plan.patchStart, site), end = getInt(plan.patchStart, site + 1); k < end; k++)
    for (; formed <= getInt(plan.patchSites, k); formed++)
      siteMoments(plan, formed, x, rowOfDof, (<usize>width) << 3, moments, rows);
  return formed;
}

/** Sizes the ring of moments for that sweep, and returns how many sites it holds: a few mesh lines, on a bridge. */
export function sizeRing(plan: Recovery): i32 {
  let span = 1;
  for (let site = 0, formed = 0, k = 0; site < plan.sites; site++) {
    let oldest = site;
    for (const end = getInt(plan.patchStart, site + 1), members = plan.patchSites; k < end; k++) {
      const member = load<i32>(members + 4 * k);
      oldest = min(oldest, member);
      formed = max(formed, member + 1);
    }
    span = max(span, formed - oldest);
  }
  plan.ringMask = (1 << (32 - clz(span - 1))) - 1;
  return min(plan.ringMask + 1, plan.sites);
}

// Patch fitting: a weighted least-squares quadratic through each site and its neighbors gives the slopes there.
import { get, getInt } from "../arrays";
import { Recovery } from "./plan";

const TERMS = 5;
/** A patch one cell wide cannot fix every quadratic term; this much ridge sets the loose one to zero. */
const RIDGE = 1e-9;

/** Inverts the 5 × 5 normal equations in place, by Gauss-Jordan. */
function invert(a: usize): void {
  for (let p = 0; p < TERMS; p++) {
    const pivotRow = a + <usize>(8 * TERMS * p);
    const scale = 1 / get(pivotRow, p);
    store<f64>(pivotRow + <usize>(8 * p), 1);
    for (let j = 0; j < TERMS; j++) store<f64>(pivotRow + <usize>(8 * j), get(pivotRow, j) * scale);
    for (let i = 0; i < TERMS; i++) {
      if (i == p) continue;
      const row = a + <usize>(8 * TERMS * i);
      const factor = get(row, p);
      store<f64>(row + <usize>(8 * p), 0);
      for (let j = 0; j < TERMS; j++)
        store<f64>(row + <usize>(8 * j), get(row, j) - factor * get(pivotRow, j));
    }
  }
}

/** Writes ξ, η, ξ², √2·ξη, η², and returns the point's weight: the nearest neighbors count most. */
function basis(into: usize, xi: f64, eta: f64): f64 {
  store<f64>(into, xi);
  store<f64>(into, eta, 8);
  store<f64>(into, xi * xi, 16);
  store<f64>(into, Math.SQRT2 * xi * eta, 24);
  store<f64>(into, eta * eta, 32);
  const square = xi * xi + eta * eta;
  return 1 / (square * square * square);
}

/** Fits one patch of `count` sites, its own first. `weights` holds their offsets x, y on entry. */
function fitPatch(weights: usize, count: i32, scratch: usize): void {
  // In axes where the offsets have unit covariance, skewed and stretched cells look square: ξ = a·x, η = b·x + c·y.
  let xx = 0.0,
    xy = 0.0,
    yy = 0.0;
  for (let k = 1; k < count; k++) {
    const x = get(weights, 2 * k),
      y = get(weights, 2 * k + 1);
    xx += x * x;
    xy += x * y;
    yy += y * y;
  }
  const a = Math.sqrt(<f64>count / xx);
  const c = Math.sqrt(<f64>count / (yy - (xy * xy) / xx));
  const b = (-c * xy) / xx;
  const terms = scratch + 8 * TERMS * TERMS;
  for (let k = 0; k < TERMS * TERMS; k++) store<f64>(scratch + <usize>(8 * k), 0);
  for (let k = 1; k < count; k++) {
    const x = get(weights, 2 * k);
    const weight = basis(terms, a * x, b * x + c * get(weights, 2 * k + 1));
    for (let i = 0; i < TERMS; i++) {
      const row = scratch + <usize>(8 * TERMS * i);
      const weighted = weight * get(terms, i);
      for (let j = 0; j < TERMS; j++)
        store<f64>(row + <usize>(8 * j), get(row, j) + weighted * get(terms, j));
    }
  }
  const ridge = RIDGE * (get(scratch, 12) + get(scratch, 18) + get(scratch, 24));
  for (let i = 2; i < TERMS; i++) store<f64>(scratch + <usize>(48 * i), get(scratch, 6 * i) + ridge);
  invert(scratch);
  let own = f64x2.splat(0);
  for (let k = 1; k < count; k++) {
    const x = get(weights, 2 * k);
    const weight = basis(terms, a * x, b * x + c * get(weights, 2 * k + 1));
    let byXi = 0.0,
      byEta = 0.0;
    for (let j = 0; j < TERMS; j++) {
      byXi += get(scratch, j) * get(terms, j);
      byEta += get(scratch, TERMS + j) * get(terms, j);
    }
    const slopes = f64x2(weight * (a * byXi + b * byEta), weight * c * byEta);
    v128.store(weights + <usize>(16 * k), slopes);
    own = f64x2.sub(own, slopes);
  }
  v128.store(weights, own);
}

/** Offsets that differ by less than this part of their size are the same, but for rounding. */
const SAME_OFFSET = 1e-11;
/** The largest patch whose offsets are remembered. */
const REMEMBERED = 32;

/** The last patch that was fitted. Its offsets and the fit's own scratch follow this record. */
@unmanaged
class LastFit {
  count: i32;
  weights: usize;
}

function sameOffsets(a: usize, b: usize, count: i32): bool {
  for (let k = 1; k < count; k++) {
    const x = get(a, 2 * k),
      y = get(a, 2 * k + 1);
    if (abs(x - get(b, 2 * k)) + abs(y - get(b, 2 * k + 1)) > SAME_OFFSET * (abs(x) + abs(y))) return false;
  }
  return true;
}

/** Along a mesh line most patches have the shape of the one before, and take its weights without a fit. */
export function fitSite(plan: Recovery, site: i32, sitePlan: usize, last: LastFit): void {
  const first = getInt(plan.patchStart, site);
  const count = getInt(plan.patchStart, site + 1) - first;
  const weights = plan.patchWeights + ((<usize>first) << 4);
  const own = v128.load(sitePlan + <usize>site * 24);
  const scale = f64x2(get(sitePlan, 3 * site + 2), 1);
  for (let k = 0; k < count; k++) {
    const other = v128.load(sitePlan + <usize>getInt(plan.patchSites, first + k) * 24);
    v128.store(weights + <usize>(16 * k), f64x2.mul(f64x2.sub(other, own), scale));
  }
  const offsets = changetype<usize>(last) + 16;
  if (count == last.count && sameOffsets(weights, offsets, count)) {
    for (let k: usize = 0; k < <usize>(16 * count); k += 16)
      v128.store(weights + k, v128.load(last.weights + k));
    return;
  }
  last.count = count <= REMEMBERED ? count : 0;
  last.weights = weights;
  memory.copy(offsets, weights, 16 * last.count);
  fitPatch(weights, count, offsets + 16 * REMEMBERED);
}

/** Fills `patchWeights`. `sitePlan` holds each site's x, y and true length per unit of x. Scratch: 1024 zeroed bytes. */
export function fitGradients(plan: Recovery, sitePlan: usize, scratch: usize): void {
  for (let site = 0; site < plan.sites; site++) fitSite(plan, site, sitePlan, changetype<LastFit>(scratch));
}

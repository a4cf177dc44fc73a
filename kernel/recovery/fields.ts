// Deck fields from a block of displacements x[row][width], for all its columns at once.
import { get, getInt } from "../arrays";
import { momentsForPatch, rowAddress } from "./moments";
import { addProduct, Recovery } from "./plan";

/** Deflection, mx, my, mxy, vx, vy. */
export const FIELD_BYTES: usize = 48;

/** Stores two fields of two columns, turned so that each column's fields lie together. */
function storePair(at: usize, first: v128, second: v128): void {
  v128.store(at, f64x2.shuffle(first, second, 0, 2));
  v128.store(at + FIELD_BYTES, f64x2.shuffle(first, second, 1, 3));
}

/** Deflection and moments for two columns, and the shears that the turning of a curved deck's axes adds to them. */
function storeOwnFields(
  fields: usize,
  rise: usize,
  own: usize,
  stride: usize,
  curvature: v128,
  vx: v128,
  vy: v128,
): void {
  const mx = v128.load(own),
    my = v128.load(own + stride),
    mxy = v128.load(own + 2 * stride);
  inline.always(storePair(fields, f64x2.neg(v128.load(rise)), mx));
  inline.always(storePair(fields + 16, my, mxy));
  // −2·mxy/r and (mx − my)/r.
  vx = f64x2.sub(vx, f64x2.mul(curvature, f64x2.add(mxy, mxy)));
  inline.always(storePair(fields + 32, vx, addProduct(vy, curvature, f64x2.sub(mx, my))));
}

/** fields[column][6] at one site. Shears follow from equilibrium: vx = ∂mx/∂x + ∂mxy/∂y, vy = ∂mxy/∂x + ∂my/∂y. */
export function siteFields(
  plan: Recovery,
  site: i32,
  x: usize,
  rowOfDof: usize,
  width: i32,
  moments: usize,
  fields: usize,
): void {
  const stride = (<usize>width) << 3;
  const rise = rowAddress(x, rowOfDof, 6 * getInt(plan.siteNode, site) + 2, stride);
  const mask = <usize>plan.ringMask;
  const own = moments + ((<usize>site) & mask) * 3 * stride;
  const first = getInt(plan.patchStart, site);
  const members = plan.patchSites + 4 * first;
  const end = plan.patchSites + 4 * getInt(plan.patchStart, site + 1);
  for (let column: usize = 0; column < stride; column += 32, fields += 4 * FIELD_BYTES) {
    let vx0 = f64x2.splat(0),
      vx1 = vx0,
      vy0 = vx0,
      vy1 = vx0;
    for (
      let member = members, weights = plan.patchWeights + 16 * first;
      member != end;
      member += 4, weights += 16
    ) {
      const mx = moments + column + (load<usize>(member) & mask) * 3 * stride;
      const my = mx + stride;
      const byX = v128.load64_splat(weights),
        byY = v128.load64_splat(weights, 8);
      let twist = v128.load(my + stride);
      vx0 = f64x2.add(vx0, addProduct(f64x2.mul(byX, v128.load(mx)), byY, twist));
      vy0 = f64x2.add(vy0, addProduct(f64x2.mul(byX, twist), byY, v128.load(my)));
      twist = v128.load(my + stride, 16);
      vx1 = f64x2.add(vx1, addProduct(f64x2.mul(byX, v128.load(mx, 16)), byY, twist));
      vy1 = f64x2.add(vy1, addProduct(f64x2.mul(byX, twist), byY, v128.load(my, 16)));
    }
    const curvature = f64x2.splat(get(plan.siteCurvature, site));
    inline.always(storeOwnFields(fields, rise + column, own + column, stride, curvature, vx0, vy0));
    inline.always(
      storeOwnFields(
        fields + 2 * FIELD_BYTES,
        rise + column + 16,
        own + column + 16,
        stride,
        curvature,
        vx1,
        vy1,
      ),
    );
  }
}

/** Marks the rows that the fields read: at every site, the directions whose bits are set. */
export function markRowsRead(plan: Recovery, directions: i32, rowOfDof: usize, wanted: usize): void {
  for (let site = 0; site < plan.sites; site++)
    for (let left = directions; left != 0; left &= left - 1)
      store<u8>(wanted + getInt(rowOfDof, 6 * getInt(plan.siteNode, site) + ctz(left)), 1);
}

/** out[field][site] for the first column of x[dof][4]. Scratch: 96 bytes a place in the ring, and 192 more. `rows` is for siteMoments. */
export function recoverFields(plan: Recovery, x: usize, out: usize, scratch: usize, rows: usize): void {
  const fields = scratch;
  const moments = fields + 4 * FIELD_BYTES;
  for (let site = 0, formed = 0; site < plan.sites; site++) {
    formed = momentsForPatch(plan, site, formed, x, 0, 4, moments, rows);
    siteFields(plan, site, x, 0, 4, moments, fields);
    for (let field = 0; field < 6; field++)
      store<f64>(out + ((<usize>(field * plan.sites + site)) << 3), get(fields, field) + 0);
  }
}

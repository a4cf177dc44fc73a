// Katili's discrete Kirchhoff–Mindlin plates (1993), DKMQ and DKMT; with no shear flexibility they are DKQ and DKT.
// The normal turns by β = (θy, −θx): linear between the corners, plus a quadratic Δβ along each edge.
import { add, addScaled, clear, from, get, set } from "../arrays";
import { addOrthotropic, addOuter, COLUMNS, Facet } from "./facet";

/** The bending rigidity along the direction (c, s). */
function rigidityAlong(D: usize, c: f64, s: f64): f64 {
  const cc = c * c;
  const ss = s * s;
  return get(D, 0) * cc * cc + 2 * (get(D, 2) + 2 * get(D, 3)) * cc * ss + get(D, 1) * ss * ss;
}

/**
 * Each edge behaves as a Timoshenko beam: γs = −⅔·φ·Δβ with φ = 12·D / (κGt·L²), and ∫(w,s + βs − γs)·ds = 0 gives
 * Δβ = −3 / (2·(1 + φ)) · ((wj − wi) / L + (βsi + βsj) / 2).
 */
export function constrainEdges(facet: Facet): void {
  clear(facet.increments, 48);
  for (let i = 0; i < facet.corners; i++) {
    const j = (i + 1) % facet.corners;
    const dx = get(facet.x, j) - get(facet.x, i);
    const dy = get(facet.y, j) - get(facet.y, i);
    const L = Math.sqrt(dx * dx + dy * dy);
    const c = dx / L;
    const s = dy / L;
    const D = rigidityAlong(from(facet.section, 4), c, s);
    const phi = D == 0 ? 0 : (12 * D) / (get(facet.section, 8) * L * L);
    set(facet.edges, 3 * i, c);
    set(facet.edges, 3 * i + 1, s);
    set(facet.edges, 3 * i + 2, (-2 * phi * L) / 3);
    const factor = -1.5 / (1 + phi);
    for (let end = 0; end < 2; end++) {
      const corner = from(facet.increments, 12 * i + 3 * (end == 0 ? i : j));
      set(corner, 0, (end == 0 ? -factor : factor) / L);
      set(corner, 1, (-factor * s) / 2);
      set(corner, 2, (factor * c) / 2);
    }
  }
}

/** Rows βx,x, βy,y, βx,y + βy,x, γx and γy at the current point. */
export function plateStrains(facet: Facet): void {
  clear(facet.B, 5 * COLUMNS);
  for (let i = 0; i < facet.corners; i++) {
    add(facet.strain(0), 3 * i + 2, get(facet.dN, 2 * i));
    add(facet.strain(1), 3 * i + 1, -get(facet.dN, 2 * i + 1));
    add(facet.strain(2), 3 * i + 2, get(facet.dN, 2 * i + 1));
    add(facet.strain(2), 3 * i + 1, -get(facet.dN, 2 * i));

    const increment = from(facet.increments, 12 * i);
    const c = get(facet.edges, 3 * i);
    const s = get(facet.edges, 3 * i + 1);
    const shear = get(facet.edges, 3 * i + 2);
    const px = get(facet.dP, 2 * i);
    const py = get(facet.dP, 2 * i + 1);
    addScaled(facet.strain(0), increment, px * c, 12);
    addScaled(facet.strain(1), increment, py * s, 12);
    addScaled(facet.strain(2), increment, py * c + px * s, 12);
    addScaled(facet.strain(3), increment, shear * get(facet.W, 2 * i), 12);
    addScaled(facet.strain(4), increment, shear * get(facet.W, 2 * i + 1), 12);
  }
}

/** Adds the current point's share of the plate's stiffness. */
export function addPlateStiffness(facet: Facet, area: f64): void {
  plateStrains(facet);
  addOrthotropic(facet, facet.plate, from(facet.section, 4), area, 12);
  const shear = get(facet.section, 8);
  if (!isFinite(shear)) return;
  addOuter(facet.plate, facet.strain(3), facet.strain(3), area * shear, 12);
  addOuter(facet.plate, facet.strain(4), facet.strain(4), area * shear, 12);
}

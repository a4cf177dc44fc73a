// The triangle's interpolation, with corners at (ξ, η) = (0, 0), (1, 0) and (0, 1).
import { clear, get, set } from "../arrays";
import { Facet } from "./facet";

/** Fills the facet's functions at a point. Returns twice the area, which is negative for a clockwise shell. */
export function interpolateTriangle(facet: Facet, xi: f64, eta: f64): f64 {
  const x = facet.x;
  const y = facet.y;
  const det =
    (get(x, 1) - get(x, 0)) * (get(y, 2) - get(y, 0)) - (get(x, 2) - get(x, 0)) * (get(y, 1) - get(y, 0));
  for (let i = 0; i < 3; i++) {
    const j = (i + 1) % 3;
    const k = (i + 2) % 3;
    set(facet.N, i, i == 0 ? 1 - xi - eta : i == 1 ? xi : eta);
    set(facet.dN, 2 * i, (get(y, j) - get(y, k)) / det);
    set(facet.dN, 2 * i + 1, (get(x, k) - get(x, j)) / det);
  }
  // On the edge from i to j, P = 4·Ni·Nj and W = Ni·∇Nj − Nj·∇Ni.
  for (let i = 0; i < 3; i++) {
    const j = (i + 1) % 3;
    for (let axis = 0; axis < 2; axis++) {
      const forward = get(facet.N, i) * get(facet.dN, 2 * j + axis);
      const backward = get(facet.N, j) * get(facet.dN, 2 * i + axis);
      set(facet.dP, 2 * i + axis, 4 * (forward + backward));
      set(facet.W, 2 * i + axis, forward - backward);
    }
  }
  clear(facet.dM, 4);
  return det;
}

/** Moves to one of three points that integrate a quadratic exactly, and returns the area that it stands for. */
export function sampleTriangle(facet: Facet, point: i32): f64 {
  return Math.abs(interpolateTriangle(facet, (point == 1 ? 4.0 : 1.0) / 6, (point == 2 ? 4.0 : 1.0) / 6)) / 6;
}

// The quadrilateral's interpolation, on −1 ≤ ξ, η ≤ 1.
import { get, set } from "../arrays";
import { Facet } from "./facet";

export function cornerXi(i: i32): f64 {
  return i == 1 || i == 2 ? 1 : -1;
}

export function cornerEta(i: i32): f64 {
  return i >= 2 ? 1 : -1;
}

function alongXi(v: usize, eta: f64): f64 {
  return ((1 - eta) * (get(v, 1) - get(v, 0)) + (1 + eta) * (get(v, 2) - get(v, 3))) / 4;
}

function alongEta(v: usize, xi: f64): f64 {
  return ((1 - xi) * (get(v, 3) - get(v, 0)) + (1 + xi) * (get(v, 2) - get(v, 1))) / 4;
}

/** Fills the facet's functions at a point. Returns the Jacobian, which is negative for a clockwise shell. */
export function interpolateQuad(facet: Facet, xi: f64, eta: f64): f64 {
  const xXi = alongXi(facet.x, eta);
  const yXi = alongXi(facet.y, eta);
  const xEta = alongEta(facet.x, xi);
  const yEta = alongEta(facet.y, xi);
  const det = xXi * yEta - yXi * xEta;

  for (let i = 0; i < 4; i++) {
    const a = cornerXi(i);
    const b = cornerEta(i);
    set(facet.N, i, ((1 + a * xi) * (1 + b * eta)) / 4);
    // (c, d) is the middle of edge i.
    const c = (a + cornerXi((i + 1) & 3)) / 2;
    const d = (b + cornerEta((i + 1) & 3)) / 2;
    const pXi = c == 0 ? -xi * (1 + d * eta) : (c * (1 - eta * eta)) / 2;
    const pEta = c == 0 ? (d * (1 - xi * xi)) / 2 : -eta * (1 + c * xi);
    for (let axis = 0; axis < 2; axis++) {
      const dXi = (axis == 0 ? yEta : -xEta) / det;
      const dEta = (axis == 0 ? -yXi : xXi) / det;
      set(facet.dN, 2 * i + axis, (dXi * a * (1 + b * eta) + dEta * b * (1 + a * xi)) / 4);
      set(facet.dP, 2 * i + axis, dXi * pXi + dEta * pEta);
      set(facet.W, 2 * i + axis, (dEta * c * (1 + c * xi) - dXi * d * (1 + d * eta)) / 4);
    }
  }

  // Wilson's modes 1 − ξ² and 1 − η², differentiated with the center's Jacobian matrix (Taylor, Beresford and
  // Wilson, 1976): their gradients then integrate to zero on any shape, which is the patch test.
  set(facet.dM, 0, (-2 * xi * alongEta(facet.y, 0)) / det);
  set(facet.dM, 1, (2 * xi * alongEta(facet.x, 0)) / det);
  set(facet.dM, 2, (2 * eta * alongXi(facet.y, 0)) / det);
  set(facet.dM, 3, (-2 * eta * alongXi(facet.x, 0)) / det);
  return det;
}

/** Moves to one of the 2 × 2 Gauss points, and returns the area that it stands for. */
export function sampleQuad(facet: Facet, point: i32): f64 {
  const g = 1 / Math.sqrt(3);
  return Math.abs(interpolateQuad(facet, g * cornerXi(point), g * cornerEta(point)));
}

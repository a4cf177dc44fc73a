// The shape functions of one deck cell at a time. A quad maps as p = a + b·ξ + c·η + d·ξη with ξ, η from −1 to 1;
// a triangle as p = a + b·ξ + c·η with ξ, η from 0. A vector holds x and y.
import { set } from "../arrays";
import { Surface, xOf, yOf } from "./surface";

let triangle = false;
let a = f64x2.splat(0);
let b = f64x2.splat(0);
let c = f64x2.splat(0);
let d = f64x2.splat(0);

/** u + factor·v */
export function along(u: v128, factor: f64, v: v128): v128 {
  return f64x2.add(u, f64x2.mul(f64x2.splat(factor), v));
}

export function cross(u: v128, v: v128): f64 {
  return xOf(u) * yOf(v) - yOf(u) * xOf(v);
}

export function selectCell(surface: Surface, cell: i32): void {
  const p = surface.corner(cell, 0),
    q = surface.corner(cell, 1),
    r = surface.corner(cell, 2);
  triangle = surface.corners(cell) == 3;
  if (triangle) {
    a = p;
    b = f64x2.sub(q, p);
    c = f64x2.sub(r, p);
    d = f64x2.splat(0);
    return;
  }
  const s = surface.corner(cell, 3);
  const quarter = f64x2.splat(0.25);
  a = f64x2.mul(quarter, f64x2.add(f64x2.add(f64x2.add(p, q), r), s));
  b = f64x2.mul(quarter, f64x2.add(f64x2.sub(q, p), f64x2.sub(r, s)));
  c = f64x2.mul(quarter, f64x2.add(f64x2.sub(s, p), f64x2.sub(r, q)));
  d = f64x2.mul(quarter, f64x2.add(f64x2.sub(p, q), f64x2.sub(r, s)));
}

export function placeAt(xi: f64, eta: f64): v128 {
  return along(along(along(a, xi, b), eta, c), xi * eta, d);
}

export function jacobianAt(xi: f64, eta: f64): f64 {
  return cross(along(b, eta, d), along(c, xi, d));
}

/** Writes six f64: the four shape functions, ξ and η. */
export function writeShape(out: usize, xi: f64, eta: f64): void {
  set(out, 0, triangle ? 1 - xi - eta : ((1 - xi) * (1 - eta)) / 4);
  set(out, 1, triangle ? xi : ((1 + xi) * (1 - eta)) / 4);
  set(out, 2, triangle ? eta : ((1 + xi) * (1 + eta)) / 4);
  set(out, 3, triangle ? 0 : ((1 - xi) * (1 + eta)) / 4);
  v128.store(out, f64x2(xi, eta), 32);
}

/** `writeShape` at a point, by Newton's method, which a parallelogram ends in one step. Negative outside the cell. */
export function moveTo(out: usize, point: v128): f64 {
  const offset = f64x2.sub(point, a);
  let xi = 0.0;
  let eta = 0.0;
  for (let step = 0; step < 30; step++) {
    const miss = along(along(along(offset, -xi, b), -eta, c), -xi * eta, d);
    const jacobian = jacobianAt(xi, eta);
    const dXi = cross(miss, along(c, xi, d)) / jacobian;
    const dEta = cross(along(b, eta, d), miss) / jacobian;
    xi += dXi;
    eta += dEta;
    // What a step leaves undone is exactly d·Δξ·Δη.
    const undone = f64x2.mul(d, f64x2.splat(dXi * dEta));
    if (xOf(undone) * xOf(undone) + yOf(undone) * yOf(undone) <= 1e-24 * abs(jacobian)) {
      writeShape(out, xi, eta);
      return triangle ? min(min(xi, eta), 1 - xi - eta) : 1 - max(abs(xi), abs(eta));
    }
  }
  return -1;
}

/** Sets the surface's `point`. Negative outside the cell. */
export function shapeAt(surface: Surface, cell: i32, x: f64, y: f64): f64 {
  selectCell(surface, cell);
  return moveTo(surface.point, f64x2(x, y));
}

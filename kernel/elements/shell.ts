// The flat shell: a membrane and a plate on one quadrilateral or triangle.
import { clear, from, get, mirror, set } from "../arrays";
import { COLUMNS, Facet } from "./facet";
import { addMembraneStiffness, condensedStrains, condenseModes } from "./membrane";
import { addPlateStiffness, constrainEdges, plateStrains } from "./plate";
import { cornerEta, cornerXi, interpolateQuad, sampleQuad } from "./quad";
import { placeFacet, toNodeAxes } from "./shell-axes";
import { interpolateTriangle, sampleTriangle } from "./triangle";

/** Where entry i of (u, v, θz) for each corner stands among the shell's 24 degrees of freedom. */
function membraneDof(i: i32): i32 {
  return 6 * (i / 3) + (i % 3 == 2 ? 5 : i % 3);
}

/** The same for (w, θx, θy). */
function plateDof(i: i32): i32 {
  return 6 * (i / 3) + 2 + (i % 3);
}

function sample(facet: Facet, point: i32): f64 {
  return facet.corners == 4 ? sampleQuad(facet, point) : sampleTriangle(facet, point);
}

/** Whether the outline turns the same way, by more than rounding, at every corner. */
function isConvex(facet: Facet): bool {
  const n = facet.corners;
  let turns = 0;
  for (let i = 0; i < n; i++) {
    const ax = get(facet.x, (i + 1) % n) - get(facet.x, i);
    const ay = get(facet.y, (i + 1) % n) - get(facet.y, i);
    const bx = get(facet.x, (i + n - 1) % n) - get(facet.x, i);
    const by = get(facet.y, (i + n - 1) % n) - get(facet.y, i);
    const cross = ax * by - ay * bx;
    if (Math.abs(cross) > 1e-10 * (ax * ax + ay * ay + bx * bx + by * by)) turns += cross > 0 ? 1 : -1;
  }
  return abs(turns) == n;
}

/** Readies the workspace for the routines below. False if the shell is twisted, reentrant or without area. */
export function prepareShell(workspace: usize, outline: usize, corners: i32, section: usize): bool {
  const facet = changetype<Facet>(workspace);
  facet.corners = corners;
  facet.section = section;
  placeFacet(facet, outline);
  if (!isConvex(facet)) return false;
  constrainEdges(facet);
  clear(facet.membrane, COLUMNS * COLUMNS);
  for (let point = 0; point < corners; point++) addMembraneStiffness(facet, sample(facet, point));
  condenseModes(facet);
  return true;
}

/** The prepared shell's 24 × 24 stiffness, in its nodes' axes. */
export function shellStiffness(workspace: usize, K: usize): void {
  const facet = changetype<Facet>(workspace);
  clear(facet.plate, 12 * COLUMNS);
  for (let point = 0; point < facet.corners; point++) addPlateStiffness(facet, sample(facet, point));
  clear(K, 24 * 24);
  for (let i = 0; i < 12; i++)
    for (let j = 0; j < 12; j++) {
      set(K, 24 * membraneDof(i) + membraneDof(j), get(facet.membrane, COLUMNS * i + j));
      set(K, 24 * plateDof(i) + plateDof(j), get(facet.plate, COLUMNS * i + j));
    }
  for (let i = 0; i < 24; i++) toNodeAxes(facet, from(K, 24 * i), 1);
  for (let j = 0; j < 24; j++) toNodeAxes(facet, from(K, j), 24);
  mirror(K, 24);
}

/** Writes one column of sign·C·B into three rows of the operator. */
function setResultants(facet: Facet, C: usize, sign: f64, column: i32, out: usize): void {
  const x = sign * get(facet.strain(0), column);
  const y = sign * get(facet.strain(1), column);
  set(out, 0, get(C, 0) * x + get(C, 2) * y);
  set(out, 24, get(C, 2) * x + get(C, 1) * y);
  set(out, 48, get(C, 3) * sign * get(facet.strain(2), column));
}

/** The 6 × 24 operator to nx, ny, nxy, mx, my, mxy at a point of the prepared shell; moments stretch its −z face. */
export function shellResultants(workspace: usize, xi: f64, eta: f64, out: usize): void {
  const facet = changetype<Facet>(workspace);
  if (facet.corners == 4) interpolateQuad(facet, xi, eta);
  else interpolateTriangle(facet, xi, eta);
  clear(out, 6 * 24);
  condensedStrains(facet);
  for (let i = 0; i < 12; i++) setResultants(facet, facet.section, 1, i, from(out, membraneDof(i)));
  plateStrains(facet);
  for (let i = 0; i < 12; i++)
    setResultants(facet, from(facet.section, 4), -1, i, from(out, 72 + plateDof(i)));
  for (let row = 0; row < 6; row++) toNodeAxes(facet, from(out, 24 * row), 1);
}

/** That operator at each corner, and as a fifth at the center. */
export function shellResultantsAtCorners(workspace: usize, out: usize): void {
  const corners = changetype<Facet>(workspace).corners;
  for (let i = 0; i < corners; i++) {
    const xi = corners == 4 ? cornerXi(i) : f64(i == 1);
    const eta = corners == 4 ? cornerEta(i) : f64(i == 2);
    shellResultants(workspace, xi, eta, from(out, 144 * i));
  }
  const center = corners == 4 ? 0.0 : 1.0 / 3;
  shellResultants(workspace, center, center, from(out, 144 * 4));
}

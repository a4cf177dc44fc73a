// Plane stress with linear displacements, a quadrilateral's incompatible modes, and a drilling rotation θz that is
// tied to the material's own rotation (v,x − u,y) / 2 by the functional of Hughes and Brezzi (1989).
import { addScaled, clear, from, get, set } from "../arrays";
import { addOrthotropic, addOuter, COLUMNS, Facet } from "./facet";

/**
 * The drilling modulus over the shear modulus. Curved shells are insensitive to it from 0.001 to 1; at 1 it would
 * stiffen a coarse web in shear, since a flange's slope is not the web's rotation.
 */
const DRILLING = 0.1;

function setTranslations(facet: Facet, column: i32, gradient: usize): void {
  const dx = get(gradient, 0);
  const dy = get(gradient, 1);
  set(facet.strain(0), column, dx);
  set(facet.strain(1), column + 1, dy);
  set(facet.strain(2), column, dy);
  set(facet.strain(2), column + 1, dx);
  set(facet.strain(3), column, -dy / 2);
  set(facet.strain(3), column + 1, dx / 2);
}

/** Rows εx, εy, γxy and (v,x − u,y) / 2 − θz at the current point. */
function membraneStrains(facet: Facet): void {
  clear(facet.B, 4 * COLUMNS);
  for (let i = 0; i < facet.corners; i++) {
    setTranslations(facet, 3 * i, from(facet.dN, 2 * i));
    set(facet.strain(3), 3 * i + 2, -get(facet.N, i));
  }
  setTranslations(facet, 12, facet.dM);
  setTranslations(facet, 14, from(facet.dM, 2));
}

/** Adds the current point's share of the membrane's stiffness. */
export function addMembraneStiffness(facet: Facet, area: f64): void {
  membraneStrains(facet);
  addOrthotropic(facet, facet.membrane, facet.section, area, COLUMNS);
  const drilling = DRILLING * get(facet.section, 3);
  addOuter(facet.membrane, facet.strain(3), facet.strain(3), area * drilling, COLUMNS);
}

/** Substitutes a mode's own equation into a row. A mode with no stiffness (a triangle, no membrane) stays at rest. */
function eliminate(facet: Facet, mode: i32, row: usize): void {
  const equation = from(facet.membrane, COLUMNS * mode);
  const pivot = get(equation, mode);
  if (pivot > 0) addScaled(row, equation, -get(row, mode) / pivot, mode);
}

/** Condenses the incompatible modes out of the stiffness, keeping their equations in its last rows. */
export function condenseModes(facet: Facet): void {
  for (let mode = COLUMNS - 1; mode >= 12; mode--)
    for (let i = 0; i < mode; i++) eliminate(facet, mode, from(facet.membrane, COLUMNS * i));
}

/** Rows εx, εy and γxy at the current point over the nodal degrees of freedom alone, after `condenseModes`. */
export function condensedStrains(facet: Facet): void {
  membraneStrains(facet);
  for (let mode = COLUMNS - 1; mode >= 12; mode--)
    for (let i = 0; i < 3; i++) eliminate(facet, mode, facet.strain(i));
}

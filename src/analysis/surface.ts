import type { Patch } from "../model/loads.js";

/** The deck in plan, as traffic sees it. */
export interface DeckOutline {
  /** The least and greatest x, and y, of any point of the deck. */
  x: [number, number];
  y: [number, number];
  /** The smallest element side: no influence surface has finer detail, except at its `ridges`. */
  finest: number;
}

/** A regular lattice of points: x = x0 + i·dx for i < nx, and likewise y. Point (i, j) has the index j·nx + i. */
export interface Lattice {
  x0: number;
  dx: number;
  nx: number;
  y0: number;
  dy: number;
  ny: number;
}

/** One response to a unit downward force, wherever that stands. It is zero off the deck. */
export interface InfluenceSurface {
  outline: DeckOutline;
  /** Where the response is read: the surface peaks there, and may jump or kink across that x. */
  focus: [number, number];
  /** The values of x across which it may jump or kink: the section, and the support lines at the focus. */
  ridges: number[];
  /** The response to a unit point force. */
  at(x: number, y: number): number;
  /** The response to a patch, exactly as a static case would give it. */
  under(patch: Patch): number;
  /** `at` over a lattice. The surfaces of one analysis share the work for a lattice object that they have met. */
  sample(lattice: Lattice, into?: Float64Array): Float64Array;
}

// A structure, with what results and loads need to know about the bridge that it stands for.
import type { Slab } from "../model/bridge.js";
import type { Point } from "../model/loads.js";
import type { Grid } from "./grid.js";
import type { Structure } from "./structure.js";

/** The surface that carries loads and shows fields. */
export interface DeckMesh {
  /** Four nodes to a cell, in order around it; a triangle's fourth is −1. */
  cells: Int32Array;
  /** Each cell's shell, which lists the same nodes in the same order; −1 where it has none. */
  shellOf: Int32Array;
  /** Moments are smooth within a region. Girders, support lines and changes of section part regions. */
  regionOf: Int32Array;
  slabs: Slab[];
  slabOf: Int32Array;
  /** For cells without shells: 12 × 24 by rows, from the nodes' displacements to mx, my, mxy at each corner in turn. Cells that are alike share one. */
  cornerMoments?: Float64Array[];
  /** 1 / radius of the centerline. A true length along the deck is dx·(1 − curvature·y). */
  curvature: number;
}

export interface GirderMesh {
  y: number;
  /** The deck that counts toward this girder's composite forces, from y to y. */
  tributary: [number, number];
  /** The deck's nodes on the girder's line, one to a column. */
  nodes: number[];
  /** The beam from each column to the next; −1 where there is none. */
  beams: number[];
  /** z of the composite section's neutral axis at x. */
  neutralAxis(x: number): number;
}

/** The supports whose forces add up to one reported reaction. Each support's row points along +x, +y or up. */
export interface BearingMesh {
  /** Which bearing it is: a support line with or without a girder, a slab's edge, or a general model's node. */
  support?: number;
  girder?: number;
  edge?: "start" | "end" | "left" | "right";
  node?: number;
  at: Point;
  /** Indices into the structure's supports. */
  holds: Record<"x" | "y" | "z" | "rx" | "ry" | "rz", number[]>;
  /** Those of its supports that it shares equally with another bearing. */
  halved?: number[];
}

export interface Mesh {
  structure: Structure;
  /** Deck x and y of every node. */
  plan: Float64Array;
  /** The range of x that each node stands for: to halfway to the next node along the deck. */
  reach: Float64Array;
  deck: DeckMesh;
  girders: GirderMesh[];
  bearings: BearingMesh[];
  /** A bridge's mesh lines. Its deck nodes come first, numbered by `grid.node`. */
  grid?: Grid;
  /** The supports that keep a lone girder upright. No load may lean on them. */
  steadying?: number[];
  /** Where the stiffeners of shell girders meet the slab. */
  stiffeners?: Point[];
  /** What this idealization leaves out or assumes. */
  warnings: string[];
  /** The weight of everything but the slab, at each node, downward. */
  memberWeights(): Float64Array;
}

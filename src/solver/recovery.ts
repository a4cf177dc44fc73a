// Lays out the kernel's plan for turning displacements into deck fields (kernel/recovery/plan.ts).
import type { Mesh } from "../mesh/mesh.js";
import { deckSites, type Sites } from "../mesh/sites.js";
import { DECK_FIELDS, type DeckField } from "../model/model.js";
import type { Kernel, Pointer } from "./kernel.js";
import { Stencils } from "./stencils.js";
import type { StiffnessSystem } from "./system.js";

/** Each field's value at every site. */
export type Fields = Record<DeckField, Float64Array>;

interface Routines {
  listPatches(patches: Pointer, sites: number): number;
  fitGradients(recovery: Pointer, places: Pointer, scratch: Pointer): void;
  sizeRing(recovery: Pointer): number;
  markRowsRead(recovery: Pointer, directions: number, rowOfDof: Pointer, wanted: Pointer): void;
  recoverFields(recovery: Pointer, x: Pointer, out: Pointer, scratch: Pointer, rows: Pointer): void;
}

interface Patches {
  start: Int32Array;
  sites: Int32Array;
}

export function fieldsOf<T>(make: (field: DeckField, index: number) => T): Record<DeckField, T> {
  return Object.fromEntries(DECK_FIELDS.map((field, index) => [field, make(field, index)])) as Record<
    DeckField,
    T
  >;
}

/** Each site's patch, in compressed rows (kernel/recovery/patches.ts). `room` is a guess at their total size. */
function sitePatches(kernel: Kernel, sites: Sites, room = 12 * sites.count): Patches {
  const { count, ofCorner, cornerStart, corners } = sites;
  const listed = kernel.scoped(() => {
    const given = [ofCorner, cornerStart, corners].map((list) => kernel.putI32(list));
    const [seenBy, at, members] = [count, count + 1, room].map((length) => kernel.allocate(4 * length));
    if (!kernel.routines<Routines>().listPatches(kernel.putI32([...given, seenBy, at, members, room]), count))
      return undefined;
    const start = kernel.i32(at, count + 1).slice();
    return { start, sites: kernel.i32(members, start[count]).slice() };
  });
  return listed ?? sitePatches(kernel, sites, 3 * room);
}

export class Recovery {
  readonly sites: Sites;
  readonly stencils: Stencils;
  readonly handle: Pointer;
  /** Scratch for the moments of one column of displacements. */
  readonly momentBytes: number;
  private readonly kernel: Kernel;
  private readonly patches: Patches;
  private readonly weights: Pointer;

  constructor(
    system: StiffnessSystem,
    private readonly mesh: Mesh,
  ) {
    const { deck, plan } = mesh;
    const kernel = (this.kernel = system.kernel);
    const sites = (this.sites = deckSites(deck, plan.length / 2));
    this.stencils = new Stencils(system, deck, sites);
    this.patches = sitePatches(kernel, sites);
    const [start, members] = [kernel.putI32(this.patches.start), kernel.putI32(this.patches.sites)];
    this.weights = kernel.allocate(16 * this.patches.sites.length);
    const [curvature, places] = [1, 3].map((width) => new Float64Array(width * sites.count));
    for (let site = 0; site < sites.count; site++) {
      curvature[site] = this.curvatureAt(site);
      places[3 * site] = plan[2 * sites.node[site]];
      places[3 * site + 1] = plan[2 * sites.node[site] + 1];
      places[3 * site + 2] = 1 - deck.curvature * places[3 * site + 1];
    }
    this.handle = kernel.putI32([
      sites.count,
      this.stencils.ofSite,
      kernel.putI32(sites.node),
      kernel.putF64(curvature),
      start,
      members,
      this.weights,
      0,
    ]);
    this.momentBytes = 24 * kernel.routines<Routines>().sizeRing(this.handle);
    kernel.scoped(() =>
      kernel.routines<Routines>().fitGradients(this.handle, kernel.putF64(places), kernel.allocate(1024)),
    );
  }

  /** Of the line of constant y through a site. */
  curvatureAt(site: number): number {
    const { curvature } = this.mesh.deck;
    return curvature / (1 - curvature * this.mesh.plan[2 * this.sites.node[site] + 1]);
  }

  /** Sets a byte of `wanted` for each row of a block of displacements that the fields depend on. */
  markRowsRead(rowOfDof: Pointer, wanted: Pointer): void {
    this.kernel.routines<Routines>().markRowsRead(this.handle, this.stencils.directions, rowOfDof, wanted);
  }

  fields(displacements: Float64Array): Fields {
    const { kernel } = this;
    const { count } = this.sites;
    return kernel.scoped(() => {
      const sizes = [
        32 * displacements.length,
        48 * count,
        4 * this.momentBytes + 192,
        this.stencils.scratchBytes,
      ];
      const [x, out, scratch, rows] = sizes.map((bytes) => kernel.allocate(bytes));
      const block = kernel.f64(x, 4 * displacements.length);
      for (let dof = 0; dof < displacements.length; dof++) block[4 * dof] = displacements[dof];
      kernel.routines<Routines>().recoverFields(this.handle, x, out, scratch, rows);
      return fieldsOf((_, index) => kernel.f64(out + 8 * count * index, count).slice());
    });
  }

  /** Calls `add` with each site of a site's patch, and its weights in the slopes along x and y. */
  slopeTerms(site: number, add: (site: number, byX: number, byY: number) => void): void {
    const { start, sites } = this.patches;
    const weights = this.kernel.f64(this.weights, 2 * sites.length);
    for (let k = start[site]; k < start[site + 1]; k++) add(sites[k], weights[2 * k], weights[2 * k + 1]);
  }
}

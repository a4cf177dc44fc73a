// How displacements become moments at the sites (kernel/recovery/stencils.ts).
import type { DeckMesh } from "../mesh/mesh.js";
import type { Sites } from "../mesh/sites.js";
import { UZ } from "../mesh/structure.js";
import type { Kernel, Pointer } from "./kernel.js";
import type { StiffnessSystem } from "./system.js";

interface Routines {
  stencilRoom(corners: number): number;
  formStencils(job: Pointer, first: number, sites: number, slab: Pointer, bytes: number): number;
}

/** An operator is a header, then its values: see `cellOperator` in kernel/recovery/stencils.ts. */
const HEADER_BYTES = 104;
const HASH_SLOTS = 4096;
/** How much the stencils will share is not known beforehand, so their memory is taken in slabs. */
const SLAB_BYTES = 2 ** 17;

const draft = new ArrayBuffer(HEADER_BYTES + 8 * 288);
const header = new Int32Array(draft, 0, 26);
const packed = new Float64Array(draft, HEADER_BYTES);

/** The cells' operators in kernel memory, from their displacements to the three moments at four corners. */
class CellOperators {
  /** The address of each cell's. Cells of one kind share one. */
  readonly ofCell: Uint32Array;
  /** A bit for each of a node's six directions that the fields read. */
  directions = 1 << UZ;
  private readonly kernel: Kernel;

  constructor(system: StiffnessSystem, { shellOf, cornerMoments }: DeckMesh) {
    const { shellKind } = system;
    const table = system.resultantTable();
    const ofKind = new Uint32Array(system.shellKinds);
    const unset = new Float64Array(288);
    const ofGiven = new Map<Float64Array, Pointer>();
    const given = (rows: Float64Array): Pointer => {
      if (!ofGiven.has(rows)) ofGiven.set(rows, this.pack(rows, 72));
      return ofGiven.get(rows)!;
    };
    this.kernel = system.kernel;
    this.ofCell = new Uint32Array(shellOf.length);
    for (let cell = 0; cell < shellOf.length; cell++) {
      const kind = shellOf[cell] < 0 ? -1 : shellKind[shellOf[cell]];
      this.ofCell[cell] =
        kind < 0
          ? given(cornerMoments?.[cell] ?? unset)
          : (ofKind[kind] ||= this.pack(this.kernel.f64(table + 8 * (720 * kind + 72), 648), 144));
    }
  }

  /** Stores only the columns in use: a level shell's moments need half of them. Each corner has three rows of 24. */
  private pack(rows: Float64Array, cornerStride: number): Pointer {
    let count = 0;
    for (let dof = 0; dof < 24; dof++) {
      let used = false;
      for (let corner = 0, to = 12 * count; corner < 4; corner++)
        for (let from = cornerStride * corner + dof, end = to + 3; to < end; from += 24)
          used = (packed[to++] = rows[from]) !== 0 || used;
      if (!used) continue;
      header[++count] = dof;
      this.directions |= 1 << (dof % 6);
    }
    header[0] = count;
    const at = this.kernel.allocate(HEADER_BYTES + 96 * count);
    this.kernel.bytes(at, HEADER_BYTES + 96 * count).set(new Uint8Array(draft, 0, HEADER_BYTES + 96 * count));
    return at;
  }
}

export class Stencils {
  /** The kernel's list of them, by site. */
  readonly ofSite: Pointer;
  /** A bit for each of a node's six directions that the fields read. */
  readonly directions: number;
  /** Room for an address for each term of the longest. */
  readonly scratchBytes: number;
  private readonly kernel: Kernel;

  constructor(system: StiffnessSystem, deck: DeckMesh, { count, cornerStart, corners }: Sites) {
    const kernel = (this.kernel = system.kernel);
    const routines = kernel.routines<Routines>();
    const operators = new CellOperators(system, deck);
    let most = 0;
    for (let site = 0; site < count; site++) most = Math.max(most, cornerStart[site + 1] - cornerStart[site]);
    this.directions = operators.directions;
    this.scratchBytes = 4 * 24 * most;
    this.ofSite = kernel.allocate(8 * count);
    const job = kernel.putI32([
      ...[deck.cells, operators.ofCell, cornerStart, corners].map((list) => kernel.putI32(list)),
      ...[system.rowOfDof.length, HASH_SLOTS].map((length) => kernel.allocate(4 * length)),
      this.ofSite,
    ]);
    const bytes = Math.max(SLAB_BYTES, routines.stencilRoom(most));
    for (let site = 0; site < count;)
      site = routines.formStencils(job, site, count, kernel.allocate(bytes), bytes);
  }

  /** Calls `add` with each term of a site's mx, my or mxy (0, 1, 2) in the displacements. It must not allocate. */
  eachTerm(site: number, component: number, add: (dof: number, weight: number) => void): void {
    const { kernel } = this;
    const entry = kernel.i32(this.ofSite + 8 * site, 2);
    const at = entry[0] >>> 0;
    const head = kernel.i32(at, 2);
    const dofs = kernel.i32(at + 8, head[0]);
    const weights = kernel.f64(head[1] >>> 0, 3 * head[0]);
    for (let k = 0; k < dofs.length; k++) add(dofs[k] + entry[1], weights[3 * k + component]);
  }
}

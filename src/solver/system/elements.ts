// Every element of a structure in kernel memory: shells, then beams, then springs and elastic supports.
import type { Structure } from "../../mesh/structure.js";
import type { Kernel, Pointer } from "../kernel.js";
import { addTerm, type Terms } from "./constraints.js";
import { inChunks, PairLists } from "./lists.js";
import { ShellMatrices } from "./shells.js";
import { SpringElements } from "./springs.js";

interface Routines {
  listElementNodes(table: Pointer, records: Pointer): void;
  turnHeadings(table: Pointer, angles: Pointer, count: number): void;
  addPartialForces(
    table: Pointer,
    parts: Pointer,
    count: number,
    motions: Pointer,
    scales: Pointer,
    forces: Pointer,
  ): void;
  addStiffnessDiagonal(table: Pointer, diagonal: Pointer): void;
  subtractElementForces(
    table: Pointer,
    first: number,
    end: number,
    u: Pointer,
    r: Pointer,
    scratch: Pointer,
  ): void;
}

export class Elements {
  /** The kernel's ElementTable. */
  readonly table: Pointer;
  readonly shells: ShellMatrices;
  readonly springs: SpringElements;
  /** For each node: an element, and the node's place in it. */
  readonly incidence: PairLists;
  private readonly routines: Routines;
  private readonly shellCount: number;
  private readonly nodeStart: Int32Array;
  private readonly nodes: Int32Array;
  private readonly matrices: Uint32Array;
  private readonly scratch: Pointer;

  constructor(
    private readonly kernel: Kernel,
    private readonly structure: Structure,
  ) {
    const { shells } = structure;
    const { nodes: others, sums } = (this.springs = new SpringElements(kernel, structure));
    this.routines = kernel.routines<Routines>();
    this.shellCount = shells.sectionOf.length;
    this.matrices = new Uint32Array(this.shellCount + others.length);
    this.nodeStart = new Int32Array(this.count + 1);
    for (let e = 0; e < this.count; e++)
      this.nodeStart[e + 1] =
        this.nodeStart[e] + (e < this.shellCount ? 4 : others[e - this.shellCount].length);
    this.nodes = new Int32Array(this.nodeStart[this.count]);
    this.nodes.set(shells.nodes);
    others.forEach((nodes, k) => this.nodes.set(nodes, this.nodeStart[this.shellCount + k]));
    this.scratch = kernel.allocate(8 * 12 * others.reduce((most, { length }) => Math.max(most, length), 8));

    sums.forEach(({ matrix }, k) => (this.matrices[this.shellCount + k] = matrix));
    const matrices = kernel.allocate(4 * this.count);
    this.table = this.putTable(matrices);
    this.incidence = this.findIncidence();
    this.shells = new ShellMatrices(kernel, structure, this.table);
    for (let e = 0; e < this.shellCount; e++) this.matrices[e] = this.shells.stiffnessAt(e);
    kernel.i32(matrices, this.count).set(this.matrices);
  }

  private get count(): number {
    return this.matrices.length;
  }

  /** A view of an element's stiffness, which the next allocation may detach. */
  stiffness(element: number): Float64Array {
    return this.kernel.f64(this.matrices[element], (6 * this.nodesOfElement(element).length) ** 2);
  }

  diagonal(): Float64Array {
    const length = 6 * this.structure.headings.length;
    return this.kernel.scoped(() => {
      const diagonal = this.kernel.allocate(8 * length);
      this.routines.addStiffnessDiagonal(this.table, diagonal);
      return this.kernel.f64(diagonal, length).slice();
    });
  }

  /** f − K·u, summed from each element's deformation. */
  residual(f: Float64Array, u: Float64Array): Float64Array {
    return this.kernel.scoped(() => {
      const [residual, motion] = [this.kernel.putF64(f), this.kernel.putF64(u)];
      inChunks(this.count, (first, end) =>
        this.routines.subtractElementForces(this.table, first, end, motion, residual, this.scratch),
      );
      return this.kernel.f64(residual, f.length).slice();
    });
  }

  partialForces(parts: number[], motions: Float64Array, scales: number[]): Float64Array {
    const { kernel } = this;
    return kernel.scoped(() => {
      const forces = kernel.allocate(8 * motions.length);
      this.routines.addPartialForces(
        this.table,
        kernel.putF64(parts),
        parts.length / 6,
        kernel.putF64(motions),
        kernel.putF64(scales),
        forces,
      );
      return kernel.f64(forces, motions.length).slice();
    });
  }

  /** K·v for a sparse v. */
  product(v: Terms): Terms {
    const { start, entries } = this.incidence.views;
    const forces: Terms = new Map();
    for (const [dof, weight] of v) {
      const node = Math.floor(dof / 6);
      for (let k = start[node]; k < start[node + 1]; k++) {
        const nodes = this.nodesOfElement(entries[2 * k]);
        const size = 6 * nodes.length;
        const row = this.stiffness(entries[2 * k]).subarray(size * (6 * entries[2 * k + 1] + (dof % 6)));
        for (let j = 0; j < size; j++)
          if (row[j] !== 0) addTerm(forces, 6 * nodes[Math.floor(j / 6)] + (j % 6), weight * row[j]);
      }
    }
    return forces;
  }

  private nodesOfElement(element: number): Int32Array {
    return this.nodes.subarray(this.nodeStart[element], this.nodeStart[element + 1]);
  }

  private findIncidence(): PairLists {
    const { kernel } = this;
    const incidence = new PairLists(kernel, this.structure.headings.length, this.nodes.length);
    kernel.scoped(() => {
      const records = kernel.allocate(12 * this.nodes.length);
      this.routines.listElementNodes(this.table, records);
      incidence.group(records, 0);
    });
    return incidence;
  }

  private putTable(matrices: Pointer): Pointer {
    const { kernel } = this;
    const { coordinates, headings, shells } = this.structure;
    const springs: number[] = [];
    for (const sum of this.springs.sums) springs.push(sum.springs, sum.count);
    const table = kernel.putI32([
      this.count,
      this.shellCount,
      kernel.putF64(coordinates),
      kernel.allocate(24 * headings.length),
      kernel.putI32(this.nodeStart),
      kernel.putI32(this.nodes),
      matrices,
      kernel.putI32(springs),
      kernel.putI32(shells.sectionOf),
      kernel.putF64(
        shells.sections.flatMap(({ membrane, bending, shear }) => [...membrane, ...bending, shear]),
      ),
    ]);
    kernel.scoped(() => this.routines.turnHeadings(table, kernel.putF64(headings), headings.length));
    return table;
  }
}

// Every element of a structure in kernel memory: shells, then beams, then springs and elastic supports.
import { RecentKinds } from "../../mesh/recent-kinds.js";
import type { SparseRow, Spring, Structure } from "../../mesh/structure.js";
import type { Kernel, Pointer } from "../kernel.js";
import { beamFrame, beamNumbers } from "./beams.js";
import { addTerm, type Terms } from "./constraints.js";
import { inChunks, PairLists } from "./lists.js";
import { ShellMatrices } from "./shells.js";

interface Routines {
  beamSprings(springs: Pointer, ...lengthRigiditiesAndReleases: number[]): void;
  attachBeam(springs: Pointer, ends: Pointer): void;
  springStiffness(springs: Pointer, count: number, size: number, out: Pointer): void;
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

/** An element that is a sum of springs, and its stiffness. */
interface SpringSum {
  springs: Pointer;
  count: number;
  matrix: Pointer;
}

/** A beam is six springs, each a stiffness and twelve weights. */
const BEAM_SPRINGS = 6;
const BEAM_SPRING = 13;

function nodesOf({ dofs }: SparseRow): number[] {
  return [...new Set(Array.from(dofs, (dof) => Math.floor(dof / 6)))];
}

export class Elements {
  /** The kernel's ElementTable. */
  readonly table: Pointer;
  readonly shells: ShellMatrices;
  /** For each node: an element, and the node's place in it. */
  readonly incidence: PairLists;
  private readonly routines: Routines;
  private readonly shellCount: number;
  private readonly nodeStart: Int32Array;
  private readonly nodes: Int32Array;
  private readonly matrices: Uint32Array;
  /** For each element past the shells: the address of its springs, and their count. */
  private readonly springs: number[] = [];
  private readonly scratch: Pointer;

  constructor(
    private readonly kernel: Kernel,
    private readonly structure: Structure,
  ) {
    const { shells, beams, supports } = structure;
    const springs = [...structure.springs, ...supports.filter(({ stiffness }) => stiffness !== Infinity)];
    const others = [...beams.map(({ nodes }) => nodes), ...springs.map(({ row }) => nodesOf(row))];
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

    this.addBeams();
    for (const spring of springs) this.addSpring(spring);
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

  /** Σ k·aᵀ·b over the beam's springs, with a in its own axes and b in its nodes'. */
  beamEndForces(b: number): Float64Array {
    this.writeBeamSprings(b, beamFrame(this.structure, b).length, this.scratch);
    const own = this.kernel.f64(this.scratch, BEAM_SPRINGS * BEAM_SPRING);
    const attached = this.kernel.f64(this.springs[2 * b], own.length);
    const operator = new Float64Array(144);
    for (let m = 0; m < own.length; m += BEAM_SPRING)
      for (let i = 0; i < 12; i++)
        for (let j = 0; j < 12; j++) operator[12 * i + j] += own[m] * own[m + 1 + i] * attached[m + 1 + j];
    return operator;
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
    const table = kernel.putI32([
      this.count,
      this.shellCount,
      kernel.putF64(coordinates),
      kernel.allocate(24 * headings.length),
      kernel.putI32(this.nodeStart),
      kernel.putI32(this.nodes),
      matrices,
      kernel.putI32(this.springs),
      kernel.putI32(shells.sectionOf),
      kernel.putF64(
        shells.sections.flatMap(({ membrane, bending, shear }) => [...membrane, ...bending, shear]),
      ),
    ]);
    kernel.scoped(() => this.routines.turnHeadings(table, kernel.putF64(headings), headings.length));
    return table;
  }

  private writeBeamSprings(b: number, length: number, springs: Pointer): void {
    const { EA, EIy, EIz, GJ, GAz, GAy, releases } = this.structure.beams[b];
    this.routines.beamSprings(springs, length, EA, EIy, EIz, GJ, GAz, GAy, releases);
  }

  private addBeams(): void {
    const kinds = new RecentKinds<SpringSum>();
    for (let b = 0; b < this.structure.beams.length; b++)
      this.add(kinds.get(beamNumbers(this.structure, b), () => this.beamSprings(b)));
  }

  private beamSprings(b: number): SpringSum {
    const { offsets } = this.structure.beams[b];
    const { length, endAxes } = beamFrame(this.structure, b);
    const springs = this.kernel.allocate(8 * BEAM_SPRINGS * BEAM_SPRING);
    const ends = this.kernel.f64(this.scratch, 24);
    this.writeBeamSprings(b, length, springs);
    for (let end = 0; end < 2; end++)
      for (let i = 0; i < 3; i++) {
        for (let j = 0; j < 3; j++) ends[12 * end + 3 * i + j] = endAxes[end][i][j];
        ends[12 * end + 9 + i] = offsets[end][i];
      }
    this.routines.attachBeam(springs, this.scratch);
    return this.sumOf(springs, BEAM_SPRINGS, 12);
  }

  private addSpring({ row, stiffness }: Spring): void {
    const nodes = nodesOf(row);
    const spring = new Float64Array(1 + 6 * nodes.length);
    spring[0] = stiffness;
    for (let k = 0; k < row.dofs.length; k++)
      spring[1 + 6 * nodes.indexOf(Math.floor(row.dofs[k] / 6)) + (row.dofs[k] % 6)] += row.weights[k];
    this.add(this.sumOf(this.kernel.putF64(spring), 1, 6 * nodes.length));
  }

  /** Of generalized springs over `size` degrees of freedom. */
  private sumOf(springs: Pointer, count: number, size: number): SpringSum {
    const matrix = this.kernel.allocate(8 * size * size);
    this.routines.springStiffness(springs, count, size, matrix);
    return { springs, count, matrix };
  }

  /** Makes it the next element. */
  private add({ springs, count, matrix }: SpringSum): void {
    this.matrices[this.shellCount + this.springs.length / 2] = matrix;
    this.springs.push(springs, count);
  }
}

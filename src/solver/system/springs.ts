// Beams, springs and elastic supports in kernel memory. Each is a sum of generalized springs (kernel/elements/spring.ts).
import { RecentKinds } from "../../mesh/recent-kinds.js";
import type { Spring, Structure } from "../../mesh/structure.js";
import type { Kernel, Pointer } from "../kernel.js";
import { beamFrame, beamNumbers } from "./beams.js";

interface Routines {
  beamSprings(springs: Pointer, ...lengthRigiditiesAndReleases: number[]): void;
  attachBeam(springs: Pointer, ends: Pointer): void;
  springStiffness(springs: Pointer, count: number, size: number, out: Pointer): void;
}

/** So many springs, and their stiffness together. */
interface SpringSum {
  springs: Pointer;
  count: number;
  matrix: Pointer;
}

/** A beam is six springs, each a stiffness and twelve weights. */
const BEAM_SPRINGS = 6;
const BEAM_SPRING = 13;

export class SpringElements {
  /** The beams first. Those that are alike share a sum. */
  readonly sums: SpringSum[];
  readonly nodes: number[][];
  private readonly routines: Routines;
  private readonly scratch: Pointer;

  constructor(
    private readonly kernel: Kernel,
    private readonly structure: Structure,
  ) {
    const { beams, supports } = structure;
    const springs = [...structure.springs, ...supports.filter(({ stiffness }) => stiffness !== Infinity)];
    const joined = springs.map(({ row }) => [...new Set(Array.from(row.dofs, (dof) => Math.floor(dof / 6)))]);
    const kinds = new RecentKinds<SpringSum>();
    this.routines = kernel.routines<Routines>();
    this.scratch = kernel.allocate(8 * BEAM_SPRINGS * BEAM_SPRING);
    this.nodes = [...beams.map(({ nodes }) => nodes), ...joined];
    this.sums = [
      ...beams.map((_, b) => kinds.get(beamNumbers(structure, b), () => this.putBeam(b))),
      ...springs.map((spring, k) => this.putSpring(spring, joined[k])),
    ];
  }

  /** Σ k·aᵀ·b over the beam's springs, with a in its own axes and b in its nodes'. */
  beamEndForces(b: number): Float64Array {
    this.writeBeamSprings(b, beamFrame(this.structure, b).length, this.scratch);
    const own = this.kernel.f64(this.scratch, BEAM_SPRINGS * BEAM_SPRING);
    const attached = this.kernel.f64(this.sums[b].springs, own.length);
    const operator = new Float64Array(144);
    for (let m = 0; m < own.length; m += BEAM_SPRING)
      for (let i = 0; i < 12; i++)
        for (let j = 0; j < 12; j++) operator[12 * i + j] += own[m] * own[m + 1 + i] * attached[m + 1 + j];
    return operator;
  }

  private writeBeamSprings(b: number, length: number, springs: Pointer): void {
    const { EA, EIy, EIz, GJ, GAz, GAy, releases } = this.structure.beams[b];
    this.routines.beamSprings(springs, length, EA, EIy, EIz, GJ, GAz, GAy, releases);
  }

  private putBeam(b: number): SpringSum {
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

  private putSpring({ row, stiffness }: Spring, nodes: number[]): SpringSum {
    const spring = new Float64Array(1 + 6 * nodes.length);
    spring[0] = stiffness;
    for (let k = 0; k < row.dofs.length; k++)
      spring[1 + 6 * nodes.indexOf(Math.floor(row.dofs[k] / 6)) + (row.dofs[k] % 6)] += row.weights[k];
    return this.sumOf(this.kernel.putF64(spring), 1, 6 * nodes.length);
  }

  /** Of generalized springs over `size` degrees of freedom. */
  private sumOf(springs: Pointer, count: number, size: number): SpringSum {
    const matrix = this.kernel.allocate(8 * size * size);
    this.routines.springStiffness(springs, count, size, matrix);
    return { springs, count, matrix };
  }
}

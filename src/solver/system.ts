// A structure, assembled and factored once, ready for any number of loads.
import type { Structure } from "../mesh/structure.js";
import type { BlockMatrix } from "./block-matrix.js";
import { type Factor, factorize, NotPositiveDefinite } from "./cholesky.js";
import type { Host } from "./host.js";
import { Kernel, type Pointer } from "./kernel.js";
import { Pool } from "./pool.js";
import { assemble } from "./system/assemble.js";
import { Constraints } from "./system/constraints.js";
import { Elements } from "./system/elements.js";
import { LoadBlocks } from "./system/load-block.js";
import { looseError, requireSound, unresistedLoadError } from "./system/mechanism.js";
import { dofOfTriple, numberEquations, type Numbering } from "./system/numbering.js";
import { type ReactionRows, Supports } from "./system/supports.js";

/** From this many nodes the factorization is long enough to share, so workers start during assembly. */
const NODES_WORTH_THREADS = 8000;
/** A correction this small beside the solution leaves an error of about its square. */
const CONVERGED = 1e-6;
const MOST_REFINEMENTS = 8;

export interface Solution {
  /** Six for each node, in its own axes. */
  displacements: Float64Array;
  /** One for each support. */
  reactions: Float64Array;
}

interface Assembled {
  structure: Structure;
  kernel: Kernel;
  elements: Elements;
  constraints: Constraints;
  numbering: Numbering;
  matrix: BlockMatrix;
  seconds: number;
}

function assembled(kernel: Kernel, structure: Structure): Assembled {
  const started = performance.now();
  const elements = new Elements(kernel, structure);
  const constraints = new Constraints(structure);
  const numbering = numberEquations(kernel, structure, constraints, elements.diagonal());
  const matrix = assemble(kernel, structure, elements, numbering);
  return {
    structure,
    kernel,
    elements,
    constraints,
    numbering,
    matrix,
    seconds: (performance.now() - started) / 1000,
  };
}

function largest(values: Float64Array): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) most = Math.max(most, Math.abs(values[i]));
  return most;
}

export class StiffnessSystem extends LoadBlocks {
  readonly structure: Structure;
  readonly matrix: BlockMatrix;
  /** How many degrees of freedom are free. The matrix pads its blocks with identity rows, so it may have more. */
  readonly equations: number;
  /** In seconds. */
  readonly timings: { assemble: number; order: number; factor: number };
  /** For each shell, its kind: shells of one kind have the same matrices. */
  readonly shellKind: Int32Array;
  readonly shellKinds: number;
  private readonly elements: Elements;
  private readonly supports: Supports;

  private constructor(
    private readonly parts: Assembled,
    factor: Factor,
    pool: Pool,
  ) {
    super(parts.kernel, factor, parts.numbering, pool);
    this.structure = parts.structure;
    this.matrix = parts.matrix;
    this.equations = parts.numbering.equations;
    this.timings = { assemble: parts.seconds, ...factor.seconds };
    this.elements = parts.elements;
    this.supports = new Supports(parts.structure, parts.constraints, parts.elements);
    this.shellKind = parts.elements.shells.kindOf;
    this.shellKinds = parts.elements.shells.examples.length;
    requireSound(
      parts.structure,
      parts.numbering,
      (forces) => this.solveOnce(forces),
      (u) => this.elements.residual(new Float64Array(u.length), u).map((force) => -force),
    );
  }

  /** Throws an InputError that names the loose part if the structure can move freely. */
  static async create(structure: Structure, host: Host): Promise<StiffnessSystem> {
    const kernel = await Kernel.create(host);
    const pool = new Pool(host, kernel);
    let parts: Assembled | undefined;
    try {
      if (pool.shared && structure.headings.length >= NODES_WORTH_THREADS) pool.start();
      parts = assembled(kernel, structure);
      return new StiffnessSystem(parts, await factorize(kernel, parts.matrix, pool), pool);
    } catch (error) {
      pool.close();
      if (!(parts && error instanceof NotPositiveDefinite)) throw error;
      const triple = parts.numbering.triples[Math.floor(error.equation / 3)];
      throw looseError(structure, dofOfTriple(triple, error.equation % 3));
    }
  }

  /** Stops the workers. */
  close(): void {
    this.pool.close();
  }

  /** Solves for six forces on each node and a value of row·u at each support, refining against the elements. */
  solve(forces: Float64Array, settlements: ArrayLike<number> = []): Solution {
    this.requireResisted(forces);
    const f = forces.slice();
    const u = new Float64Array(f.length);
    this.supports.settle(settlements, u, f);
    let residual = largest(u) > 0 ? this.elements.residual(f, u) : f;
    for (let step = 0; step <= MOST_REFINEMENTS; step++) {
      const correction = this.solveOnce(residual);
      for (let dof = 0; dof < u.length; dof++) u[dof] += correction[dof];
      residual = this.elements.residual(f, u);
      if (largest(correction) <= CONVERGED * largest(u)) break;
    }
    return { displacements: u, reactions: this.supports.reactions(settlements, u, residual) };
  }

  reactionRows(support: number): ReactionRows {
    return this.supports.reactionRows(support);
  }

  /**
   * Σ share·K·v over some shells and beams, on a few nodes that the caller numbers from 0. v is a node's six `motions`
   * times its scale. `parts` has six numbers for each element: its index, shells first, its share, and up to four nodes.
   */
  partialForces(parts: number[], motions: Float64Array, scales: number[]): Float64Array {
    return this.elements.partialForces(parts, motions, scales);
  }

  /** 24 × 24, in its nodes' axes. A triangle's last six rows and columns are zero. */
  shellStiffness(shell: number): Float64Array {
    return this.elements.stiffness(shell).slice();
  }

  /** 6 × 24, from its nodes' displacements to nx, ny, nxy, mx, my and mxy in its own axes, at a natural point. */
  shellResultants(shell: number, xi: number, eta: number): Float64Array {
    return this.elements.shells.resultants(shell, xi, eta);
  }

  /** That operator as f64 [kind][four corners, then center][6][24]. The first call allocates it for good. */
  resultantTable(): Pointer {
    return this.elements.shells.resultantTable();
  }

  /** 12 × 12, in its nodes' axes. */
  beamStiffness(beam: number): Float64Array {
    return this.elements.stiffness(this.shellKind.length + beam).slice();
  }

  /** 12 × 12, from its nodes' displacements to the forces on its ends, at the centroid and in its own axes. */
  beamEndForces(beam: number): Float64Array {
    return this.elements.springs.beamEndForces(beam);
  }

  /** A degree of freedom with no stiffness is held, so a load on it would vanish without a reaction. */
  private requireResisted(forces: Float64Array): void {
    const { constraints, numbering } = this.parts;
    const condensed = forces.slice();
    for (const [dof, terms] of constraints.dependents) {
      for (const [leader, weight] of terms) if (leader >= 0) condensed[leader] += weight * forces[dof];
      condensed[dof] = 0;
    }
    const negligible = 1e-10 * largest(forces);
    for (let dof = 0; dof < forces.length; dof++)
      if (numbering.equationOf[dof] < 0 && Math.abs(condensed[dof]) > negligible)
        throw unresistedLoadError(this.structure, dof);
  }
}

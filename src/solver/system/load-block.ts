// Blocks of load vectors in kernel memory, [row][width], which the factor turns into displacements in place.
import type { SparseRow } from "../../mesh/structure.js";
import { blockWidth, type Factor, type SolveRoutines } from "../cholesky.js";
import type { Kernel, Pointer } from "../kernel.js";
import type { Pool } from "../pool.js";
import type { Numbering } from "./numbering.js";

interface Routines extends SolveRoutines {
  completeWanted(handle: Pointer, wanted: Pointer): void;
  offerSolves(queue: Pointer, handle: Pointer, blocks: Pointer, count: number, wanted: Pointer): void;
  finishSolves(queue: Pointer): void;
}

const NARROWEST = 4;
const WIDEST = 64;
/** Blocks of a large model are narrowed to stay within this. */
const BLOCK_BYTES = 2 ** 27;
/** Entries of the factor times loads that are worth a thread's share: about 5 ms of solving. */
const WORK_PER_THREAD = 3e7;
/** A narrower share spends its time on reading the factor. */
const LEAST_SHARE = 8;

export class LoadBlocks {
  /** The permuted equations, one row for each dependent degree of freedom, and a last row for all that are held. */
  readonly rows: number;
  readonly rowOfDof: Int32Array;
  /** `rowOfDof` in kernel memory. */
  readonly rowOfDofAt: Pointer;
  /** What the kernel's `solveLoads` takes. */
  readonly handle: Pointer;
  private readonly routines: Routines;
  /** The kernel's SolveQueue. */
  private readonly queue: Pointer;

  constructor(
    readonly kernel: Kernel,
    readonly factor: Factor,
    { equationOf, followers }: Numbering,
    readonly pool: Pool,
  ) {
    const position = kernel.i32(factor.position, factor.equations / 3).slice();
    const permuted = (equation: number): number => 3 * position[Math.floor(equation / 3)] + (equation % 3);
    const held = factor.equations + followers.size;
    this.routines = kernel.routines<Routines>();
    this.rows = held + 1;
    this.queue = kernel.allocate(32);
    this.rowOfDof = equationOf.map((equation) => (equation < 0 ? held : permuted(equation)));
    const start = [0];
    for (const [dof, terms] of followers) {
      this.rowOfDof[dof] = factor.equations + start.length - 1;
      start.push(start[start.length - 1] + terms.length);
    }
    const terms = [...followers.values()].flat();
    this.rowOfDofAt = kernel.putI32(this.rowOfDof);
    this.handle = kernel.putI32([
      factor.handle,
      factor.equations,
      followers.size,
      kernel.putI32(start),
      kernel.putI32(terms.map(([equation]) => permuted(equation))),
      kernel.putF64(terms.map(([, weight]) => weight)),
    ]);
  }

  workspaceBytes(width: number): number {
    return this.routines.solveWorkspace(this.factor.handle, width);
  }

  /** Allocates the marks by which `solveLoads` does only the work that some rows need. `mark` sets a byte for each. */
  putWanted(mark: (wanted: Pointer) => void): Pointer {
    const at = this.kernel.allocate(this.rows);
    mark(at);
    this.routines.completeWanted(this.handle, at);
    return at;
  }

  /** K⁻¹·g for each row g, read at `dofs`. */
  solveRows(rows: SparseRow[], dofs: Int32Array): Float64Array[] {
    const most =
      NARROWEST * Math.max(1, Math.floor(Math.min(WIDEST, BLOCK_BYTES / (8 * this.rows)) / NARROWEST));
    const results: Float64Array[] = [];
    for (let first = 0; first < rows.length; first += most)
      results.push(...this.solveTogether(rows.slice(first, first + most), dofs));
    return results;
  }

  /** K⁻¹·f over all degrees of freedom, without refinement. */
  protected solveOnce(f: Float64Array): Float64Array {
    const { rowOfDof } = this;
    const [x] = this.solved([NARROWEST], undefined, (loads) => {
      for (let dof = 0; dof < f.length; dof++) loads[NARROWEST * rowOfDof[dof]] = f[dof];
    });
    const u = new Float64Array(f.length);
    for (let dof = 0; dof < f.length; dof++) u[dof] = x[NARROWEST * rowOfDof[dof]];
    return u;
  }

  /** Shares the rows among as many threads as they repay, a block to each. */
  private solveTogether(rows: SparseRow[], dofs: Int32Array): Float64Array[] {
    const { rowOfDof } = this;
    const worth = Math.min(rows.length / LEAST_SHARE, (rows.length * this.factor.entries) / WORK_PER_THREAD);
    const share = blockWidth(rows.length / Math.max(1, Math.min(this.pool.helpers + 1, Math.floor(worth))));
    const shares = Array.from({ length: Math.ceil(rows.length / share) }, (_, k) =>
      rows.slice(k * share, (k + 1) * share),
    );
    const widths = shares.map(({ length }) => blockWidth(length));
    const blocks = this.solved(widths, dofs, (loads, block) => {
      for (const [j, g] of shares[block].entries())
        for (let k = 0; k < g.dofs.length; k++)
          loads[widths[block] * rowOfDof[g.dofs[k]] + j] += g.weights[k];
    });
    return blocks.flatMap((x, block) => {
      const outputs = shares[block].map(() => new Float64Array(dofs.length));
      for (let i = 0; i < dofs.length; i++) {
        const row = widths[block] * rowOfDof[dofs[i]];
        for (let j = 0; j < outputs.length; j++) outputs[j][i] = x[row + j];
      }
      return outputs;
    });
  }

  private markRows(dofs: Int32Array, at: Pointer): void {
    const wanted = this.kernel.bytes(at, this.rows);
    for (let k = 0; k < dofs.length; k++) wanted[this.rowOfDof[dofs[k]]] = 1;
  }

  /** Returns views of blocks of these widths, solved at `dofs` or everywhere, which are good until the next allocation. */
  private solved(
    widths: number[],
    dofs: Int32Array | undefined,
    fill: (loads: Float64Array, block: number) => void,
  ): Float64Array[] {
    const { kernel, routines, queue } = this;
    return kernel.scoped(() => {
      const wanted = dofs ? this.putWanted((at) => this.markRows(dofs, at)) : 0;
      const blocks = widths.map((width) => [
        kernel.allocate(8 * width * this.rows),
        width,
        kernel.allocate(this.workspaceBytes(width)),
      ]);
      const list = kernel.putI32(blocks.flat());
      const views = blocks.map(([at, width]) => kernel.f64(at, width * this.rows));
      views.forEach(fill);
      routines.offerSolves(queue, this.handle, list, blocks.length, wanted);
      this.pool.invite(blocks.length - 1, "takeSolves", [queue]);
      routines.finishSolves(queue);
      return views;
    });
  }
}

import type { DeckMesh } from "../mesh/mesh.js";
import { UZ } from "../mesh/structure.js";
import type { Kernel, Pointer } from "./kernel.js";
import type { StiffnessSystem } from "./system.js";

/** An operator is a header, then its values: see `cellOperator` in kernel/recovery/plan.ts. */
export const HEADER_BYTES = 104;

const draft = new ArrayBuffer(HEADER_BYTES + 8 * 288);
const header = new Int32Array(draft, 0, 26);
const packed = new Float64Array(draft, HEADER_BYTES);

/** The cells' operators in kernel memory, from their displacements to the three moments at four corners. */
export class CellOperators {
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

// The assembled stiffness matrix over the free degrees of freedom alone, without the solver's blocks or their padding.
import type { Structure } from "../mesh/structure.js";
import type { Kernel } from "./kernel.js";
import { assemble } from "./system/assemble.js";
import { Constraints } from "./system/constraints.js";
import { Elements } from "./system/elements.js";
import { numberEquations } from "./system/numbering.js";

export interface FreeStiffness {
  /** The degree of freedom behind each equation, rising. */
  dofs: number[];
  /** One column's entries that are not zero, from the diagonal down, in no set order. Good until the kernel next allocates. */
  column(equation: number): [row: number, value: number][];
}

export function freeStiffness(structure: Structure, kernel: Kernel): FreeStiffness {
  const elements = new Elements(kernel, structure);
  const numbering = numberEquations(kernel, structure, new Constraints(structure), elements.diagonal());
  const { equationOf } = numbering;
  const matrix = assemble(kernel, structure, elements, numbering);
  const rowStart = kernel.i32(matrix.rowStart, matrix.size + 1);
  const columns = kernel.i32(matrix.columns, rowStart[matrix.size]);
  const values = kernel.f64(matrix.values, 9 * columns.length);
  const dofs = [...equationOf.keys()].filter((dof) => equationOf[dof] >= 0);
  const freeOfPadded = new Int32Array(3 * matrix.size).fill(-1);
  dofs.forEach((dof, equation) => (freeOfPadded[equationOf[dof]] = equation));
  const column: FreeStiffness["column"] = (equation) => {
    const padded = equationOf[dofs[equation]];
    const row = Math.floor(padded / 3);
    const found: [number, number][] = [];
    for (let block = rowStart[row]; block < rowStart[row + 1]; block++) {
      for (let j = 0; j < 3; j++) {
        const other = freeOfPadded[3 * columns[block] + j];
        const value = values[9 * block + 3 * (padded % 3) + j];
        if (value !== 0 && other >= equation) found.push([other, value]);
      }
    }
    return found;
  };
  return { dofs, column };
}

// The constrained stiffness Tᵀ·K·T, where u = T·x gives every degree of freedom from the free ones.
import type { Structure } from "../../mesh/structure.js";
import type { BlockMatrix } from "../block-matrix.js";
import type { Kernel, Pointer } from "../kernel.js";
import type { Elements } from "./elements.js";
import { inChunks, PairLists } from "./lists.js";
import { dofOfTriple, tripleOfDof, type Numbering } from "./numbering.js";

interface Routines {
  listFreeTriples(rows: number, triples: Pointer, equationOf: Pointer, records: Pointer): number;
  finishRows(
    rows: number,
    triples: Pointer,
    equationOf: Pointer,
    coordinates: Pointer,
    rowStart: Pointer,
    values: Pointer,
    positions: Pointer,
  ): void;
  assembleRows(job: Pointer, first: number, end: number): void;
}

/** T's 3 × 3 blocks, by block row, for a triple that is not wholly free. */
function blocksOfTriple({ equationOf, followers }: Numbering, triple: number): Map<number, Float64Array> {
  const blocks = new Map<number, Float64Array>();
  for (let i = 0; i < 3; i++) {
    const dof = dofOfTriple(triple, i);
    for (const [equation, weight] of equationOf[dof] >= 0
      ? [[equationOf[dof], 1]]
      : (followers.get(dof) ?? [])) {
      const row = Math.floor(equation / 3);
      if (!blocks.has(row)) blocks.set(row, new Float64Array(9));
      blocks.get(row)![3 * i + (equation % 3)] = weight;
    }
  }
  return blocks;
}

/** The triples that move, but not as three equations of their own. `free` lists the block rows that do, in order. */
function partialTriples({ triples, followers }: Numbering, free: Int32Array): Set<number> {
  const partial = new Set([...followers.keys()].map(tripleOfDof));
  for (let row = 0, next = 1; row < triples.length; row++) {
    if (free[next] === row) next += 3;
    else partial.add(triples[row]);
  }
  return partial;
}

/** T's blocks, listed by triple and then by block row. An identity block has the address 0. */
function putTransformation(kernel: Kernel, numbering: Numbering, numbers: [Pointer, Pointer]): Pointer[] {
  const size = numbering.triples.length;
  const free = kernel.scoped(() => {
    const at = kernel.allocate(12 * size);
    return kernel.i32(at, 3 * kernel.routines<Routines>().listFreeTriples(size, ...numbers, at)).slice();
  });
  const partial = [...partialTriples(numbering, free)].flatMap((triple) =>
    [...blocksOfTriple(numbering, triple)].flatMap(([row, block]) => [triple, row, kernel.putF64(block)]),
  );
  const length = (free.length + partial.length) / 3;
  const lists = [numbering.equationOf.length / 3, size].map((count) => new PairLists(kernel, count, length));
  kernel.scoped(() => {
    const at = kernel.allocate(12 * length);
    const records = kernel.i32(at, 3 * length);
    records.set(free);
    records.set(partial, free.length);
    lists[0].group(at, 0);
    lists[1].group(at, 1);
  });
  return lists.map(({ handle }) => handle);
}

export function assemble(
  kernel: Kernel,
  structure: Structure,
  elements: Elements,
  numbering: Numbering,
): BlockMatrix {
  const { assembleRows, finishRows } = kernel.routines<Routines>();
  const size = numbering.triples.length;
  const numbers: [Pointer, Pointer] = [kernel.putI32(numbering.triples), kernel.putI32(numbering.equationOf)];
  const given = [elements.table, elements.incidence.handle, ...putTransformation(kernel, numbering, numbers)];
  const rowStart = kernel.allocate(4 * (size + 1));
  const pass = (columns: Pointer, values: Pointer): void =>
    kernel.scoped(() => {
      const job = kernel.putI32([
        ...given,
        kernel.allocate(4 * size),
        kernel.allocate(8 * 9),
        rowStart,
        columns,
        values,
      ]);
      inChunks(size, (first, end) => assembleRows(job, first, end));
    });
  pass(0, 0);
  const blocks = kernel.i32(rowStart, size + 1)[size];
  const [columns, values, positions] = [4 * blocks, 72 * blocks, 24 * size].map((bytes) =>
    kernel.allocate(bytes),
  );
  pass(columns, values);
  kernel.scoped(() =>
    finishRows(size, ...numbers, kernel.putF64(structure.coordinates), rowStart, values, positions),
  );
  return { size, rowStart, columns, values, positions };
}

// Equations come in block rows of three. A node has two triples of degrees of freedom: 2n is its membrane (UX, UY, RZ)
// and 2n + 1 its bending (UZ, RX, RY). src/solver/system/numbering.ts describes the arrays.
import { from, get, getInt, set, setInt } from "../arrays";

/** The i-th degree of freedom of a triple. */
function dofOfTriple(triple: i32, i: i32): i32 {
  return 6 * (triple >> 1) + (triple & 1 ? 2 + i : i == 2 ? 5 : i);
}

/** Gives an equation to each degree of freedom with a `scale`. Writes the counts of block rows and of equations. */
export function numberTriples(
  count: i32,
  bendingOnly: bool,
  scale: usize,
  equationOf: usize,
  triples: usize,
  counts: usize,
): void {
  let rows = 0;
  let equations = 0;
  for (let triple = 0; triple < count; triple++) {
    const before = equations;
    for (let i = 0; i < 3; i++) {
      const dof = dofOfTriple(triple, i);
      const free = get(scale, dof) != 0 && (!bendingOnly || (triple & 1) == 1);
      setInt(equationOf, dof, free ? 3 * rows + i : -1);
      if (free) equations++;
    }
    if (equations > before) setInt(triples, rows++, triple);
  }
  setInt(counts, 0, rows);
  setInt(counts, 1, equations);
}

/** Writes a record for each block row whose triple is wholly free: the triple, the row and 0. Returns how many. */
export function listFreeTriples(rows: i32, triples: usize, equationOf: usize, records: usize): i32 {
  let count = 0;
  for (let row = 0; row < rows; row++) {
    const triple = getInt(triples, row);
    let signs = 0;
    for (let i = 0; i < 3; i++) signs |= getInt(equationOf, dofOfTriple(triple, i));
    if (signs < 0) continue;
    setInt(records, 3 * count, triple);
    setInt(records, 3 * count + 1, row);
    setInt(records, 3 * count++ + 2, 0);
  }
  return count;
}

/** Gives each block row its node's position, and an identity row for each of its equations that is not free. */
export function finishRows(
  rows: i32,
  triples: usize,
  equationOf: usize,
  coordinates: usize,
  rowStart: usize,
  values: usize,
  positions: usize,
): void {
  for (let row = 0; row < rows; row++) {
    const triple = getInt(triples, row);
    for (let i = 0; i < 3; i++) {
      set(positions, 3 * row + i, get(coordinates, 3 * (triple >> 1) + i));
      if (getInt(equationOf, dofOfTriple(triple, i)) < 0)
        set(from(values, 9 * getInt(rowStart, row)), 4 * i, 1);
    }
  }
}

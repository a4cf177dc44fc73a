// Forms Tᵀ·K·T one block row at a time, where u = T·x gives every degree of freedom from the free ones.
// A node has two triples: 2n is its membrane (UX, UY, RZ) and 2n + 1 its bending (UZ, RX, RY).
import { addScaled, clear, from, getInt, rotateBack, setInt } from "../arrays";
import { ElementTable } from "./element-table";
import { Lists } from "./lists";

/** As src/solver/system/assemble.ts lays it out. */
class Assembly {
  elements: ElementTable;
  /** For each node: an element, and the node's place in it. */
  incidence: Lists;
  /** For each triple: a block row, and the address of that 3 × 3 block of T, or 0 for the identity. */
  leaders: Lists;
  /** The same blocks for each block row, with their triples. */
  followers: Lists;
  /** i32 for each block row: one more than the place of the last block stored in that column. */
  placeOf: usize;
  /** Nine f64. */
  scratch: usize;
  rowStart: usize;
  /** 0 while the blocks are only being counted. */
  columns: usize;
  values: usize;
}

// A triple's three entries stand at 0, 1 and `last` from its first: 5 for the membrane, and 2 for bending.

function bitsOf(row: usize, last: i32): u64 {
  return load<u64>(row) | load<u64>(row, 8) | load<u64>(row + ((<usize>last) << 3));
}

function addTriple(out: usize, row: usize, last: i32): void {
  v128.store(out, f64x2.add(v128.load(out), v128.load(row)));
  store<f64>(out, load<f64>(out, 16) + load<f64>(row + ((<usize>last) << 3)), 16);
}

/** out += leftᵀ·block·right. */
function addProduct(out: usize, left: usize, block: usize, right: usize): void {
  for (let i = 0; i < 3 && right != 0; i++) rotateBack(from(block, 3 * i), 1, right);
  for (let j = 0; j < 3 && left != 0; j++) rotateBack(from(block, j), 3, left);
  addScaled(out, block, 1, 9);
}

/** Appends block (row, column) to its row, and returns its place. */
function append(job: Assembly, row: i32, column: i32): i32 {
  const next = getInt(job.rowStart, row + 1);
  setInt(job.rowStart, row + 1, next + 1);
  setInt(job.placeOf, column, next + 1);
  if (job.columns == 0) return next;
  setInt(job.columns, next, column);
  // Writing first costs a fresh page one fault; adding to it would cost two.
  store<f64>(from(job.values, 9 * next), 0, 64);
  return next;
}

/** Adds to a block row what an element's triple `a` brings to it through the block `left` of T. */
function addElement(job: Assembly, row: i32, element: i32, a: i32, left: usize): void {
  const table = job.elements;
  const leaders = job.leaders;
  const nodes = table.nodeCount(element);
  const nodeList = table.nodes + 4 * getInt(table.nodeStart, element);
  const rowBegin = getInt(job.rowStart, row);
  const stride = <usize>(48 * nodes);
  const firstRow = table.matrix(element) + stride * (6 * (a >> 1) + 2 * (a & 1));
  const lastRow = stride * (a & 1 ? 2 : 5);
  for (let b = 0; b < 2 * nodes; b++) {
    const block = firstRow + 48 * (b >> 1) + 16 * (b & 1);
    const last = b & 1 ? 2 : 5;
    const bits =
      inline.always(bitsOf(block, last)) |
      inline.always(bitsOf(block + stride, last)) |
      inline.always(bitsOf(block + lastRow, last));
    // The shift drops the sign of −0. A triangle's missing corner has only zeros.
    if (bits << 1 == 0) continue;
    const triple = 2 * getInt(nodeList, b >> 1) + (b & 1);
    for (let k = leaders.begin(triple), end = leaders.begin(triple + 1); k < end; k++) {
      const column = leaders.first(k);
      const known = getInt(job.placeOf, column) - 1;
      const stored = known >= rowBegin ? known : append(job, row, column);
      if (job.columns == 0) continue;
      const right = <usize>leaders.second(k);
      const out = from(job.values, 9 * stored);
      const plain = (left | right) == 0;
      const sum = plain ? out : job.scratch;
      if (!plain) clear(sum, 9);
      inline.always(addTriple(sum, block, last));
      inline.always(addTriple(sum + 24, block + stride, last));
      inline.always(addTriple(sum + 48, block + lastRow, last));
      if (!plain) addProduct(out, left, sum, right);
    }
  }
}

/** Counts or fills the block rows from `first` up to `end`, all earlier ones being done. Each starts with its diagonal. */
export function assembleRows(assembly: usize, first: i32, end: i32): void {
  const job = changetype<Assembly>(assembly);
  const followers = job.followers;
  const incidence = job.incidence;
  for (let row = first; row < end; row++) {
    setInt(job.rowStart, row + 1, getInt(job.rowStart, row));
    append(job, row, row);
    for (let k = followers.begin(row); k < followers.begin(row + 1); k++) {
      const triple = followers.first(k);
      for (let e = incidence.begin(triple >> 1); e < incidence.begin((triple >> 1) + 1); e++)
        addElement(
          job,
          row,
          incidence.first(e),
          2 * incidence.second(e) + (triple & 1),
          <usize>followers.second(k),
        );
    }
  }
}

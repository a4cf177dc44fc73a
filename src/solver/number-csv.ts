// A CSV of numbers alone, written as bytes by the kernel (kernel/text/decimals.ts).
import type { Kernel, Pointer } from "./kernel.js";

export interface NumberColumn {
  /** Plain text, with no comma or quote. */
  heading: string;
  /** NaN leaves the cell empty. */
  values: Float64Array;
  /** The values are written as multiples of this. */
  unit: number;
}

interface Routines {
  largestMagnitude(values: Pointer, count: number): number;
  writeRows(at: Pointer, values: Pointer, rows: number, formats: Pointer, columns: number): Pointer;
}

/** Of a column's largest value: more than a mesh can vouch for, and a third of the size of all seventeen. */
const DIGITS = 7;
/** The kernel holds a cell's digits in an i32, so whole numbers past this many digits end in zeros. */
const MOST_DIGITS = 9;
const MOST_DECIMALS = 22;
/** Rows are written so many at a time, since a large model leaves the kernel little room. */
const ROWS = 4096;

/** The powers of ten of a column's first and last digits. */
function digitsOf(kernel: Kernel, { values, unit }: NumberColumn): [first: number, last: number] {
  const largest = kernel.scoped(() =>
    kernel.routines<Routines>().largestMagnitude(kernel.putF64(values), values.length),
  );
  const first = Math.floor(Math.log10(Math.max(largest / unit, 1e-30)));
  return [first, Math.max(-MOST_DECIMALS, Math.min(0, first + 1 - DIGITS), first + 1 - MOST_DIGITS)];
}

export function numberCsv(kernel: Kernel, columns: NumberColumn[]): Uint8Array {
  const heading = new TextEncoder().encode(`${columns.map((column) => column.heading).join(",")}\n`);
  const digits = columns.map((column) => digitsOf(kernel, column));
  const formats = digits.flatMap(([, last], c) => [10 ** -last / columns[c].unit, last]);
  // A sign, a carry from rounding, the point and the comma, besides the digits.
  const rowBytes = digits.reduce(
    (sum, [first, last]) => sum + Math.max(first, 0) + 1 - Math.min(last, 0) + 4,
    0,
  );
  const count = columns[0].values.length;
  const bytes = new Uint8Array(heading.length + count * rowBytes);
  bytes.set(heading);
  let length = heading.length;
  kernel.scoped(() => {
    const most = Math.min(ROWS, count);
    const [block, text] = [8 * columns.length, rowBytes].map((size) => kernel.allocate(size * most));
    const formatsAt = kernel.putF64(formats);
    for (let first = 0; first < count; first += ROWS) {
      const rows = Math.min(ROWS, count - first);
      const into = kernel.f64(block, rows * columns.length);
      columns.forEach(({ values }, c) => into.set(values.subarray(first, first + rows), rows * c));
      const end = kernel.routines<Routines>().writeRows(text, block, rows, formatsAt, columns.length) >>> 0;
      bytes.set(kernel.bytes(text, end - text), length);
      length += end - text;
    }
  });
  return bytes.subarray(0, length);
}

// Rows of numbers as comma-separated decimals. A string for each cell would take longer than the analysis of a slab.
import { from, get } from "../arrays";

const ZERO = 48;
const MINUS = 45;
const POINT = 46;
const COMMA = 44;
const NEWLINE = 10;

/** The largest magnitude among `count` f64, NaN aside. */
export function largestMagnitude(values: usize, count: i32): f64 {
  let largest = 0.0;
  for (let k = 0; k < count; k++) if (abs(get(values, k)) > largest) largest = abs(get(values, k));
  return largest;
}

/** Writes the whole number `scaled` times 10^power, with no zeros trailing a point, and returns where it ends. */
export function writeDecimal(at: usize, scaled: i32, power: i32): usize {
  if (scaled < 0) store<u8>(at++, MINUS);
  let rest = <u32>abs(scaled);
  let decimals = rest == 0 ? 0 : -power;
  for (; decimals > 0 && rest % 10 == 0; decimals--) rest /= 10;
  let digits = 1;
  for (let left = rest; left >= 10; left /= 10) digits++;
  const end = at + (decimals > 0 ? max(digits, decimals + 1) + 1 : digits - decimals);
  let k = end;
  for (; decimals < 0; decimals++) store<u8>(--k, ZERO);
  for (; k > at; rest /= 10) {
    if (decimals > 0 && k == end - decimals) store<u8>(--k, POINT);
    store<u8>(--k, ZERO + (rest % 10));
  }
  return end;
}

/**
 * Writes `rows` lines from values[column][rows], and returns where they end. NaN leaves a cell empty. `formats` has two
 * f64 for each column: what turns a value into a whole number of its last digits, and that digit's power of ten.
 */
export function writeRows(at: usize, values: usize, rows: i32, formats: usize, columns: i32): usize {
  for (let row = 0; row < rows; row++)
    for (let c = 0; c < columns; c++) {
      const scaled = get(from(values, rows * c), row) * get(formats, 2 * c);
      if (!isNaN(scaled)) at = writeDecimal(at, <i32>floor(scaled + 0.5), <i32>get(formats, 2 * c + 1));
      store<u8>(at++, c + 1 < columns ? COMMA : NEWLINE);
    }
  return at;
}

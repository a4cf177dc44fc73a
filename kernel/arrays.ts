// Arrays of f64 and of i32 at bare addresses.

export function get(array: usize, i: i32): f64 {
  return load<f64>(array + ((<usize>i) << 3));
}

export function set(array: usize, i: i32, value: f64): void {
  store<f64>(array + ((<usize>i) << 3), value);
}

export function add(array: usize, i: i32, value: f64): void {
  const at = array + ((<usize>i) << 3);
  store<f64>(at, load<f64>(at) + value);
}

/** The address of an f64 array's entry i. */
export function from(array: usize, i: i32): usize {
  return array + ((<usize>i) << 3);
}

export function clear(array: usize, length: i32): void {
  memory.fill(array, 0, (<usize>length) << 3);
}

export function getInt(array: usize, i: i32): i32 {
  return load<i32>(array + ((<usize>i) << 2));
}

export function setInt(array: usize, i: i32, value: i32): void {
  store<i32>(array + ((<usize>i) << 2), value);
}

/** y += factor·x. */
export function addScaled(y: usize, x: usize, factor: f64, length: i32): void {
  let i = 0;
  for (const both = f64x2.splat(factor); i + 1 < length; i += 2)
    v128.store(from(y, i), f64x2.add(v128.load(from(y, i)), f64x2.mul(both, v128.load(from(x, i)))));
  if (i < length) add(y, i, factor * get(x, i));
}

/** Copies the lower triangle of a square matrix over the upper one, so that it is symmetric to the last bit. */
export function mirror(matrix: usize, size: i32): void {
  for (let i = 1; i < size; i++)
    for (let j = 0; j < i; j++) set(matrix, size * j + i, get(matrix, size * i + j));
}

/** v ← Rᵀ·v for a 3 × 3 matrix R by rows, where v's entries lie `stride` apart. */
export function rotateBack(v: usize, stride: i32, R: usize): void {
  const x = get(v, 0);
  const y = get(v, stride);
  const z = get(v, 2 * stride);
  for (let j = 0; j < 3; j++) set(v, j * stride, get(R, j) * x + get(R, 3 + j) * y + get(R, 6 + j) * z);
}

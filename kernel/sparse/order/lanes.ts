// Arrays of four-lane vectors at bare addresses.

export function lanesAt(array: usize, index: i32): v128 {
  return v128.load(array + ((<usize>index) << 4));
}

export function setLanes(array: usize, index: i32, value: v128): void {
  v128.store(array + ((<usize>index) << 4), value);
}

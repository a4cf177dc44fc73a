// The kernel allocates nothing: every routine works on addresses that src/solver hands it.
export * from "./elements/index";
export * from "./sparse/index";
export * from "./assembly/index";
export * from "./recovery/index";
export * from "./surface/index";
export * from "./text/index";

/** The first address past the kernel's own constants. */
export function heapBase(): usize {
  return __heap_base;
}

/** A typed array fills shared memory byte by byte, eight times slower than this. */
export function zeroBytes(at: usize, length: usize): void {
  memory.fill(at, 0, length);
}

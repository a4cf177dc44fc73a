// Generalized springs. One over `size` degrees of freedom is stored as its stiffness k, then the row b that gives its
// stretch b·u. Springs, elastic bearings and beams are all sums of these.
import { addScaled, clear, from, get, mirror } from "../arrays";

/** K = Σ k·bᵀ·b. */
export function springStiffness(springs: usize, count: i32, size: i32, K: usize): void {
  clear(K, size * size);
  for (let m = 0; m < count; m++) {
    const k = get(springs, m * (size + 1));
    const b = from(springs, m * (size + 1) + 1);
    for (let i = 0; i < size; i++) addScaled(from(K, size * i), b, k * get(b, i), i + 1);
  }
  mirror(K, size);
}

/** forces += Σ k·(b·u)·b, which balance however the stretch is rounded. */
export function addSpringForces(springs: usize, count: i32, size: i32, u: usize, forces: usize): void {
  for (let m = 0; m < count; m++) {
    const b = from(springs, m * (size + 1) + 1);
    let stretch = 0.0;
    for (let i = 0; i < size; i++) stretch += get(b, i) * get(u, i);
    addScaled(forces, b, get(springs, m * (size + 1)) * stretch, size);
  }
}

import { addScaled, clear, from, get, getInt } from "../arrays";
import { solveBlock } from "../sparse/solve";
import { clearWanted, markSupernodes } from "../sparse/wanted";

/** As src/solver/system/load-block.ts lays it out. */
class ConstrainedFactor {
  factor: usize;
  /** The factor's rows. The dependent degrees of freedom come next, and last the one row of all that are held. */
  equations: i32;
  dependents: i32;
  /** i32 × (dependents + 1): each dependent is Σ weights[k]·x[leaders[k]] from its start up to the next. */
  start: usize;
  leaders: usize;
  weights: usize;
}

/** Extends `wanted`, a byte for each row, to all that must be solved to give those rows. */
export function completeWanted(handle: usize, wanted: usize): void {
  const system = changetype<ConstrainedFactor>(handle);
  for (let d = 0; d < system.dependents; d++) {
    if (load<u8>(wanted + system.equations + d) == 0) continue;
    for (let k = getInt(system.start, d); k < getInt(system.start, d + 1); k++)
      store<u8>(wanted + getInt(system.leaders, k), 1);
  }
  markSupernodes(system.factor, wanted);
}

/** Readies x for loads that stand only on rows marked in `loaded`. */
export function clearLoads(handle: usize, x: usize, width: i32, loaded: usize): void {
  const system = changetype<ConstrainedFactor>(handle);
  clearWanted(system.factor, loaded, x, 8 * width);
  clear(from(x, system.equations * width), (system.dependents + 1) * width);
}

/** Replaces `width` load vectors, stored as [row][width], by their displacements: x ← T·(Tᵀ·K·T)⁻¹·Tᵀ·x. */
export function solveLoads(
  handle: usize,
  x: usize,
  width: i32,
  workspace: usize,
  wanted: usize,
  loaded: usize,
): void {
  const system = changetype<ConstrainedFactor>(handle);
  const dependents = from(x, system.equations * width);
  for (let d = 0; d < system.dependents; d++)
    for (let k = getInt(system.start, d); k < getInt(system.start, d + 1); k++)
      addScaled(
        from(x, getInt(system.leaders, k) * width),
        from(dependents, d * width),
        get(system.weights, k),
        width,
      );
  clear(dependents, (system.dependents + 1) * width);
  solveBlock(system.factor, x, width, workspace, wanted, loaded);
  for (let d = 0; d < system.dependents; d++)
    for (let k = getInt(system.start, d); k < getInt(system.start, d + 1); k++)
      addScaled(
        from(dependents, d * width),
        from(x, getInt(system.leaders, k) * width),
        get(system.weights, k),
        width,
      );
}

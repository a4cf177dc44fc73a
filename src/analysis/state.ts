// The bridge under one static load.
import { InputError } from "../errors.js";
import { UZ } from "../mesh/structure.js";
import { once } from "../once.js";
import { fieldsOf, type Fields } from "../solver/recovery.js";
import type { Analysis } from "./analysis.js";
import type { AppliedLoad } from "./loads.js";
import { dot, type Response } from "./response.js";

export interface State {
  /** Six for each node of the mesh, in its own axes. */
  displacements: Float64Array;
  /** At each site of `analysis.sites`. */
  readonly fields: Fields;
  /** The total downward load. */
  applied: number;
  value(response: Response): number;
}

function refuseRolling({ mesh }: Analysis, { load, forces }: AppliedLoad, reactions: Float64Array): void {
  if (!mesh.steadying?.length) return;
  const scale = forces.reduce((sum, force) => sum + Math.abs(force), 0) * mesh.grid!.deck.width;
  if (mesh.steadying.every((support) => Math.abs(reactions[support]) <= 1e-6 * scale + 1e-9)) return;
  throw new InputError(
    `girder 1 and its deck can roll over freely, and load "${load.name}" is not balanced about it; add a girder, or hold rx at a bearing`,
    ["girders"],
  );
}

export function solveState(analysis: Analysis, applied: AppliedLoad): State {
  const { displacements, reactions } = analysis.system.solve(applied.forces, applied.settlements);
  refuseRolling(analysis, applied, reactions);
  const fields = once(() => analysis.recovery.fields(displacements));
  let total = 0;
  for (let dof = UZ; dof < applied.forces.length; dof += 6) total -= applied.forces[dof];
  return {
    displacements,
    applied: total,
    get fields() {
      return fields();
    },
    value(response) {
      let sum = dot(response.row, displacements) + (response.direct?.(applied.load) ?? 0);
      for (const [support, factor] of response.reactions) sum += factor * reactions[support];
      for (const term of response.local) sum += applied.local(term);
      return sum;
    },
  };
}

/** Σ factor × state: the analysis is linear. */
export function combineStates(terms: [factor: number, state: State][]): State {
  const sum = (of: (state: State) => number): number =>
    terms.reduce((total, [factor, state]) => total + factor * of(state), 0);
  const sumArrays = (of: (state: State) => Float64Array): Float64Array => {
    const total = new Float64Array(of(terms[0][1]).length);
    for (const [factor, state] of terms) of(state).forEach((value, k) => (total[k] += factor * value));
    return total;
  };
  const fields = once(() => fieldsOf((field) => sumArrays((state) => state.fields[field])));
  return {
    displacements: sumArrays((state) => state.displacements),
    applied: sum((state) => state.applied),
    get fields() {
      return fields();
    },
    value: (response) => sum((state) => state.value(response)),
  };
}

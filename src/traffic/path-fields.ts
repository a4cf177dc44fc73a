// The envelope of every deck field, everywhere, as a vehicle steps along its path.
import type { Analysis } from "../analysis/analysis.js";
import { RowBuilder } from "../analysis/response.js";
import { wheelbase } from "../codes/vehicle.js";
import type { SparseRow } from "../mesh/structure.js";
import type { PathTraffic } from "../model/traffic.js";
import { MEMORY_LIMIT } from "../solver/kernel.js";
import { stepEnvelope, type FieldEnvelope } from "../solver/stepping.js";
import { planBatches } from "./path-batches.js";
import { PathLoads, type Terms } from "./path-loads.js";
import { pathPositions, type PathPosition } from "./path-positions.js";

export interface PathFields {
  positions: PathPosition[];
  envelope: FieldEnvelope;
}

/** Entries of the factor times positions that make a worker worth its start-up: about 50 ms of solving. */
const WORK_PER_THREAD = 3e8;

function laneCount({ system, host }: Analysis, positions: number): number {
  const laneBytes = 16 * 32 * system.rows;
  const fitting = Math.floor((MEMORY_LIMIT - system.kernel.used) / laneBytes);
  return Math.max(
    1,
    Math.min(host.threads, fitting, Math.floor((system.factor.entries * positions) / WORK_PER_THREAD)),
  );
}

/** `lanes` is how many threads to use; by default, as many as the work repays. */
export async function pathFields(
  analysis: Analysis,
  traffic: PathTraffic,
  lanes?: number,
): Promise<PathFields> {
  const { surface, system, recovery } = analysis;
  const positions = pathPositions(traffic, surface.outline.x);
  const loads = new PathLoads(surface, traffic);
  const forces = (terms: Terms) => (): SparseRow => {
    if (terms.length === 1 && terms[0][1] === 1) return loads.axles[terms[0][0]].nodal();
    const sum = new RowBuilder();
    for (const [axle, weight] of terms) sum.addRow(loads.axles[axle].nodal(), weight);
    return sum.row;
  };
  const middles = positions.map(({ x, direction }) => x - (direction * wheelbase(traffic.vehicle).min) / 2);
  const plan = planBatches(
    positions.map((position) => loads.terms(position)),
    middles,
    lanes ?? laneCount(analysis, positions.length),
  );
  const batches = plan.map((lane) => lane.map((batch) => ({ ...batch, columns: batch.columns.map(forces) })));
  const total = plan.flat().reduce((sum, batch) => sum + batch.positions.length, 0);
  let done = 0;
  const report = (count: number): void =>
    analysis.progress(`stepping ${traffic.name}`, (done += count), total);
  report(0);
  return {
    positions,
    envelope: await stepEnvelope(system, recovery, batches, (batch) => report(batch.positions.length)),
  };
}

// A crossing as few distinct loads as possible. Axles with the same wheels that come to the same x are one load.
import { type DeckSurface, patchLoad } from "../analysis/deck-surface.js";
import { RowBuilder } from "../analysis/response.js";
import { axleOffsets } from "../codes/vehicle.js";
import type { SparseRow } from "../mesh/structure.js";
import type { Patch } from "../model/loads.js";
import type { PathTraffic } from "../model/traffic.js";
import { once } from "../once.js";
import type { PathPosition } from "./path-positions.js";

/** An axle of unit weight at one place: its tires, and their downward forces by node. */
export interface AxleLoad {
  patches: Patch[];
  nodal(): SparseRow;
  /** Whether any of it is on the deck. */
  bears: boolean;
}

/** Σ weight × the axle load of that index. */
export type Terms = [axle: number, weight: number][];

export class PathLoads {
  readonly axles: AxleLoad[] = [];
  private readonly indexOf = new Map<string, number>();
  private readonly offsets: number[];

  constructor(
    private readonly surface: DeckSurface,
    private readonly traffic: PathTraffic,
  ) {
    this.offsets = axleOffsets(traffic.vehicle);
  }

  /** The vehicle at a position, impact included. Axles off the deck are left out. */
  terms({ x, direction }: PathPosition): Terms {
    const { vehicle, impact, y } = this.traffic;
    return vehicle.axles.flatMap(({ weight, wheels, tire }, k): Terms => {
      const lines = wheels.map((wheel) => y + direction * wheel).sort((a, b) => a - b);
      const axle = this.axleAt(x - direction * this.offsets[k], lines, tire);
      return this.axles[axle].bears ? [[axle, weight * (1 + impact)]] : [];
    });
  }

  private axleAt(x: number, lines: number[], tire: [number, number]): number {
    const key = `${Math.round(x * 1e8)} ${lines} ${tire}`;
    if (!this.indexOf.has(key)) {
      const patches = lines.map((y): Patch => ({ at: [x, y], size: tire, force: 1 / lines.length }));
      const nodal = once(() => {
        const sum = new RowBuilder();
        for (const patch of patches) sum.addRow(this.surface.nodalLoads(patchLoad(patch)), 1);
        return sum.row;
      });
      const bears = this.surface.locate(x, lines[0]) >= 0 || nodal().dofs.length > 0;
      this.indexOf.set(key, this.axles.push({ patches, nodal, bears }) - 1);
    }
    return this.indexOf.get(key)!;
  }
}

// A model, meshed and factored once. Everything else asks it for responses, static states and influence surfaces.
import { InputError } from "../errors.js";
import { meshBareGirders } from "../mesh/bare-girders.js";
import { meshModel } from "../mesh/index.js";
import type { BearingMesh, Mesh } from "../mesh/mesh.js";
import type { Sites } from "../mesh/sites.js";
import type { Bridge } from "../model/bridge.js";
import type { Model } from "../model/read.js";
import { bearingXs, distanceToX } from "../model/geometry.js";
import type { LoadCase, Point } from "../model/loads.js";
import type { DeckField, Side } from "../model/model.js";
import { once } from "../once.js";
import type { Host } from "../solver/host.js";
import { MEMORY_LIMIT, OutOfMemory } from "../solver/kernel.js";
import { Recovery } from "../solver/recovery.js";
import { StiffnessSystem } from "../solver/system.js";
import { showQuantity } from "../units/system.js";
import { solveBare } from "./bare-stage.js";
import { deckRow } from "./deck-response.js";
import { DeckSurface } from "./deck-surface.js";
import { girderForce, type GirderForce } from "./girder-response.js";
import { GirderSections } from "./girder-sections.js";
import { influenceSurfaces, type NodalSurface } from "./influence.js";
import { AppliedLoad } from "./loads.js";
import { rowResponse, SAME_PLACE, type Response } from "./response.js";
import { solveState, type State } from "./state.js";

/** Reports a task's progress: "stepping crossing", 40, 300. */
export type Progress = (task: string, done: number, total: number) => void;

export type { Model };

/** The factor grows a little faster than the number of nodes, so scaling by area errs on the safe side. */
function tooLarge(model: Model, mesh: Mesh, bytes: number): InputError {
  const need = `this mesh needs ${(bytes / 2 ** 30).toFixed(1)} GB, and WebAssembly can address 4 GB`;
  if (!mesh.grid) return new InputError(`${need}; use fewer nodes`, ["nodes"]);
  const { stations, deck, nodeCount } = mesh.grid;
  const size =
    (model as Bridge).mesh.size ?? Math.sqrt(((stations.at(-1)! - stations[0]) * deck.width) / nodeCount);
  const fitting = Number((1.05 * size * Math.sqrt(bytes / (0.75 * MEMORY_LIMIT))).toPrecision(2));
  return new InputError(`${need}; a mesh size of ${showQuantity(fitting, "length", model.units)} would fit`, [
    "mesh",
    "size",
  ]);
}

export class Analysis<M extends Model = Model> {
  /** Each said once, in the order met. */
  readonly warnings = new Set<string>();
  readonly surface: DeckSurface;
  private readonly lazyRecovery = once(() => new Recovery(this.system, this.mesh));
  private readonly lazySections = once(() => new GirderSections(this.mesh));
  private readonly girderResponses = new Map<string, Response>();
  private bare?: Promise<Analysis>;

  private constructor(
    readonly model: M,
    readonly mesh: Mesh,
    readonly system: StiffnessSystem,
    readonly host: Host,
    readonly progress: Progress,
    /** Seconds spent on meshing. */
    readonly meshTime: number,
  ) {
    this.surface = new DeckSurface(system.kernel, mesh.deck, mesh.plan);
    for (const warning of mesh.warnings) this.warn(warning);
  }

  /** Call `close` when done, to stop any workers. */
  static async create<M extends Model>(
    model: M,
    host: Host,
    progress: Progress = () => {},
    mesher = meshModel,
  ): Promise<Analysis<M>> {
    progress("meshing", 0, 1);
    const started = performance.now();
    const mesh = mesher(model);
    const seconds = (performance.now() - started) / 1000;
    progress("factoring", 0, 1);
    try {
      return new Analysis(
        model,
        mesh,
        await StiffnessSystem.create(mesh.structure, host),
        host,
        progress,
        seconds,
      );
    } catch (error) {
      throw error instanceof OutOfMemory && error.bytes > MEMORY_LIMIT
        ? tooLarge(model, mesh, error.bytes)
        : error;
    }
  }

  close(): void {
    this.system.close();
  }

  warn(text: string): void {
    this.warnings.add(text);
  }

  /** It allocates kernel memory for good, so its first use must not fall inside `kernel.scoped`. */
  get recovery(): Recovery {
    return this.lazyRecovery();
  }

  /** Where a state's `fields` have their values. */
  get sites(): Sites {
    return this.recovery.sites;
  }

  get sections(): GirderSections {
    return this.lazySections();
  }

  async solve(load: LoadCase): Promise<State> {
    const { model, mesh } = this;
    if (load.stage === "composite" || model.kind === "general")
      return solveState(this, new AppliedLoad(mesh, this.surface, load));
    this.bare ??= Analysis.create<Model>(model, { ...this.host, threads: 1 }, undefined, () =>
      meshBareGirders(model, mesh.grid!, mesh),
    );
    return solveBare(this, await this.bare, load);
  }

  deckResponse(field: DeckField, at: Point, side?: Side): Response {
    return rowResponse(this, at, (analysis) => deckRow(analysis, field, at, side));
  }

  /** `at` runs along the girder from its first bearing. By default a cut at a bearing lies just past it, except at the last. */
  girderResponse(
    effect: GirderForce | "deflection",
    girder: number,
    at: number,
    side?: "+x" | "-x",
  ): Response {
    const key = `${effect} ${girder} ${at} ${side}`;
    if (!this.girderResponses.has(key)) {
      const { deck } = this.mesh.grid!;
      const { y } = this.mesh.girders[girder];
      const bearings = bearingXs(deck, y);
      const exact = distanceToX(deck, y, at);
      const x = bearings.find((bearing) => Math.abs(bearing - exact) < 10 * SAME_PLACE) ?? exact;
      const past = side ? side === "+x" : x !== bearings.at(-1);
      const facing = past ? "+x" : "-x";
      this.girderResponses.set(
        key,
        effect === "deflection"
          ? this.deckResponse(effect, [x, y], facing)
          : girderForce(this, effect, girder, x, past),
      );
    }
    return this.girderResponses.get(key)!;
  }

  /** The force on `mesh.bearings[bearing]`: upward unless another direction is asked for. */
  reactionResponse(bearing: number, direction: keyof BearingMesh["holds"] = "z"): Response {
    const own = this.mesh.bearings[bearing];
    return {
      row: { dofs: [], weights: [] },
      reactions: (own?.holds[direction] ?? []).map((support) => [
        support,
        own.halved?.includes(support) ? 0.5 : 1,
      ]),
      local: [],
      focus: own?.at ?? [0, 0],
      on: (other) => other.reactionResponse(bearing, direction),
    };
  }

  /** One surface for each response, in order. They are solved in blocks, so drop each when done with it. */
  influences(responses: Response[]): Generator<NodalSurface> {
    return influenceSurfaces(this, responses);
  }
}

import type { Bridge } from "../model/bridge.js";
import { showQuantity } from "../units/system.js";
import type { Grid } from "./grid.js";
import type { BearingMesh, DeckMesh, GirderMesh, Mesh } from "./mesh.js";
import { RX, RY, RZ, UX, UY, UZ } from "./structure.js";
import type { Beam, ShellSection, SparseRow, Support } from "./structure.js";

/** Global x and y of a point in deck axes. The centerline starts at the origin, along global x. */
export function globalPoint(curvature: number, x: number, y: number): [number, number] {
  if (curvature === 0) return [x, y];
  const turn = curvature * x;
  // 2·sin²(turn/2) is 1 − cos(turn), without its loss of digits at a large radius.
  return [
    (1 / curvature - y) * Math.sin(turn),
    (2 * Math.sin(turn / 2) ** 2) / curvature + y * Math.cos(turn),
  ];
}

/** Gathers a bridge's nodes, elements and supports. It starts with the deck's nodes, in the slab's mid-plane. */
export class MeshBuilder {
  readonly curvature: number;
  readonly beams: Beam[] = [];
  readonly ties: SparseRow[] = [];
  readonly supports: Support[] = [];
  readonly bearings: BearingMesh[] = [];
  readonly warnings: string[] = [];
  readonly coordinates: number[] = [];
  readonly plan: number[] = [];
  readonly steadying: number[] = [];
  private readonly reach: number[] = [];
  private readonly shellNodes: number[] = [];
  private readonly sectionOf: number[] = [];
  private readonly sections = new Map<ShellSection, number>();
  private readonly weights: { nodes: number[]; weight: () => number }[] = [];

  constructor(
    readonly bridge: Bridge,
    readonly grid: Grid,
  ) {
    this.curvature = 1 / (bridge.deck.radius ?? Infinity);
    for (let column = 0; column < grid.stations.length; column++)
      for (const y of grid.rows) this.addNode(column, y, 0);
  }

  /** A node on a column's transverse line, `z` above the slab's mid-plane. */
  addNode(column: number, y: number, z: number): number {
    const { grid } = this;
    const x = grid.x(column, y);
    const before = grid.x(Math.max(column - 1, 0), y);
    const after = grid.x(Math.min(column + 1, grid.stations.length - 1), y);
    return this.addNodeAt(x, y, z, (x + before) / 2, (x + after) / 2);
  }

  /** A node anywhere, which stands for the range of x from `from` to `to`. */
  addNodeAt(x: number, y: number, z: number, from = x, to = x): number {
    const point = globalPoint(this.curvature, x, y);
    this.coordinates.push(point[0], point[1], z);
    this.reach.push(from, to);
    return this.plan.push(x, y) / 2 - 1;
  }

  /** Shells that are alike should pass the same `section` object. */
  addShell(a: number, b: number, c: number, d: number, section: ShellSection): number {
    if (!this.sections.has(section)) this.sections.set(section, this.sections.size);
    this.shellNodes.push(a, b, c, d);
    return this.sectionOf.push(this.sections.get(section)!) - 1;
  }

  /** Shares a weight equally among nodes. It is worked out only if a load case asks, since it may lack a unit weight. */
  addWeight(nodes: number[], weight: () => number): void {
    this.weights.push({ nodes, weight });
  }

  addSupport(row: SparseRow, stiffness: number): number {
    return this.supports.push({ row, stiffness }) - 1;
  }

  distance(a: number, b: number): number {
    const at = this.coordinates;
    return Math.sqrt(
      (at[3 * b] - at[3 * a]) ** 2 +
        (at[3 * b + 1] - at[3 * a + 1]) ** 2 +
        (at[3 * b + 2] - at[3 * a + 2]) ** 2,
    );
  }

  finish(deck: DeckMesh, girders: GirderMesh[], bendingOnly: boolean): Mesh {
    const plan = Float64Array.from(this.plan);
    const { weights, curvature } = this;
    const { units } = this.bridge;
    const headings = new Float64Array(plan.length / 2).map((_, node) => curvature * plan[2 * node]);
    const describeNode = (node: number): string => {
      const [x, y] = [plan[2 * node], plan[2 * node + 1]];
      const girder = girders.findIndex((girder) => Math.abs(girder.y - y) < 1e-6);
      const place = `x = ${showQuantity(x, "length", units)}`;
      return girder >= 0
        ? `girder ${girder + 1} at ${place}`
        : `the deck at ${place}, y = ${showQuantity(y, "length", units)}`;
    };
    const memberWeights = (): Float64Array => {
      const atNodes = new Float64Array(headings.length);
      for (const { nodes, weight } of weights)
        for (const node of nodes) atNodes[node] += weight() / nodes.length;
      return atNodes;
    };
    const { beams, ties, supports, bearings, grid, steadying, warnings } = this;
    const shells = {
      nodes: Int32Array.from(this.shellNodes),
      sectionOf: Int32Array.from(this.sectionOf),
      sections: [...this.sections.keys()],
    };
    const coordinates = Float64Array.from(this.coordinates);
    const structure = {
      coordinates,
      headings,
      shells,
      beams,
      springs: [],
      ties,
      supports,
      bendingOnly,
      describeNode,
    };
    return {
      structure,
      plan,
      reach: Float64Array.from(this.reach),
      deck,
      girders,
      bearings,
      grid,
      steadying,
      warnings,
      memberWeights,
    };
  }
}

/** How a point `z` above a node moves, along or about one of the node's axes, as if on a rigid arm. */
export function armRow(node: number, direction: keyof BearingMesh["holds"], z = 0): SparseRow {
  const dof = { x: UX, y: UY, z: UZ, rx: RX, ry: RY, rz: RZ }[direction];
  if (z === 0 || (dof !== UX && dof !== UY)) return { dofs: [6 * node + dof], weights: [1] };
  return { dofs: [6 * node + dof, 6 * node + (dof === UX ? RY : RX)], weights: [1, dof === UX ? z : -z] };
}

// A beam's own axes, and the loads that stand on it.
import { InputError } from "../../errors.js";
import type { Beam, Structure } from "../../mesh/structure.js";
import { cross, dot, minus, plus, times, turned } from "../../model/vector.js";
import type { Vector } from "../../model/general.js";

export interface BeamFrame {
  /** Between the centroids of its ends. */
  length: number;
  /** Its own x, y and z, in global axes. */
  axes: Vector[];
  /** The same in the axes of each end's node. */
  endAxes: Vector[][];
}

export interface BeamLoad {
  /** Equivalent loads on the two nodes, in their axes. */
  nodal: Float64Array;
  /** The forces on the beam's ends, in its own axes, while its nodes are held. */
  fixedEnd: Float64Array;
}

function describeBeam(structure: Structure, { nodes }: Beam): string {
  return `the member from ${structure.describeNode(nodes[0])} to ${structure.describeNode(nodes[1])}`;
}

/** Drops direction cosines that are only rounding, so that a direction with no stiffness has exactly none. */
function cleaned(direction: Vector): Vector {
  const clean = (cosine: number): number => (Math.abs(cosine) < 1e-13 ? 0 : cosine);
  return [clean(direction[0]), clean(direction[1]), clean(direction[2])];
}

function centroidAt({ coordinates: at, headings }: Structure, node: number, arm: Vector): Vector {
  return plus([at[3 * node], at[3 * node + 1], at[3 * node + 2]], turned(arm, headings[node]));
}

/** All that a beam's matrices depend on. */
export function beamNumbers({ beams, coordinates: at, headings }: Structure, b: number): number[] {
  const { nodes, offsets, up, EA, EIy, EIz, GJ, GAz, GAy, releases } = beams[b];
  const numbers = [headings[nodes[0]], headings[nodes[1]], EIy, EA, EIz, GJ, GAz, GAy, releases];
  for (let i = 0; i < 3; i++)
    numbers.push(at[3 * nodes[1] + i] - at[3 * nodes[0] + i], offsets[0][i], offsets[1][i], up[i]);
  return numbers;
}

export function beamFrame(structure: Structure, b: number): BeamFrame {
  const { headings } = structure;
  const beam = structure.beams[b];
  const first = centroidAt(structure, beam.nodes[0], beam.offsets[0]);
  const second = centroidAt(structure, beam.nodes[1], beam.offsets[1]);
  const chord = minus(second, first);
  const length = Math.sqrt(dot(chord, chord));
  if (!(length > 0))
    throw new InputError(`${describeBeam(structure, beam)} has no length; move one of its ends`);
  const x = times(chord, 1 / length);
  const side = cross(turned(beam.up, headings[beam.nodes[0]]), x);
  if (!(dot(side, side) > 1e-18 * dot(beam.up, beam.up)))
    throw new InputError(
      `${describeBeam(structure, beam)} runs along its own "up"; give a direction across it`,
    );
  const y = times(side, 1 / Math.sqrt(dot(side, side)));
  const z = cross(x, y);
  const seenFrom = (node: number): Vector[] => {
    const turn = -headings[node];
    return [cleaned(turned(x, turn)), cleaned(turned(y, turn)), cleaned(turned(z, turn))];
  };
  const start = seenFrom(beam.nodes[0]);
  const parallel = headings[beam.nodes[0]] === headings[beam.nodes[1]];
  return { length, axes: [x, y, z], endAxes: [start, parallel ? start : seenFrom(beam.nodes[1])] };
}

/** Frees the released ends of a clamped member: each passes its force on through `k`, in any one scale. */
function release(k: number[][], forces: number[], released: boolean[]): number[] | undefined {
  const size = Math.max(...forces.map(Math.abs));
  const diagonal = k.map((row, i) => row[i]);
  for (const r of released.keys()) {
    if (!released[r]) continue;
    const [pivot, force] = [k[r], forces[r]];
    if (pivot[r] > 1e-12 * diagonal[r]) {
      forces = forces.map((value, i) => value - (pivot[i] * force) / pivot[r]);
      k = k.map((row, i) => row.map((value, j) => value - (pivot[i] * pivot[j]) / pivot[r]));
    } else if (Math.abs(force) > 1e-9 * size) return undefined;
  }
  return forces.map((value, i) => (released[i] ? 0 : value));
}

/** The shares (V1, M1 / L, V2, M2 / L) of a unit load at ξ, or spread evenly: the Timoshenko beam's shape functions. */
function bendingShares(phi: number, xi?: number): number[] {
  if (xi === undefined) return [1 / 2, 1 / 12, 1 / 2, -1 / 12];
  const far = (xi * (3 * xi - 2 * xi * xi + phi)) / (1 + phi);
  const bow = (xi * (1 - xi)) / (1 + phi);
  return [1 - far, bow * (1 - xi + phi / 2), far, -bow * (xi + phi / 2)];
}

/** The end forces along own axis 0, 1 or 2 for a unit load in that direction, by their places among the twelve. */
function unitEndForces(beam: Beam, L: number, axis: number, xi?: number): [number, number][] | undefined {
  const isReleased = (dof: number): boolean => ((beam.releases >> dof) & 1) === 1;
  if (axis === 0) {
    const bar = [1, -1].map((sign) => [sign, -sign]);
    return release(bar, [1 - (xi ?? 0.5), xi ?? 0.5], [0, 6].map(isReleased))?.map((share, i) => [
      6 * i,
      -share,
    ]);
  }
  const phi = (12 * (axis === 1 ? beam.EIz / beam.GAy : beam.EIy / beam.GAz)) / (L * L);
  const k = [
    [12, 6, -12, 6],
    [6, 4 + phi, -6, 2 - phi],
    [-12, -6, 12, -6],
    [6, 2 - phi, -6, 4 + phi],
  ];
  const dofs = [axis, 6 - axis, 6 + axis, 12 - axis];
  // The slope along y is θz, and along z it is −θy.
  const lever = axis === 1 ? L : -L;
  const shares = release(k, bendingShares(phi, xi), dofs.map(isReleased));
  return shares?.map((share, i) => [dofs[i], i % 2 === 1 ? -share * lever : -share]);
}

/** A `force` in global axes on the centroid, `at` a distance from the first end; or else per length, over all of it. */
export function beamLoad(structure: Structure, b: number, force: Vector, at?: number): BeamLoad {
  const beam = structure.beams[b];
  const { length, axes, endAxes } = beamFrame(structure, b);
  const fixedEnd = new Float64Array(12);
  for (const [axis, direction] of axes.entries()) {
    const total = dot(cleaned(direction), force) * (at === undefined ? length : 1);
    if (total === 0) continue;
    const unit = unitEndForces(beam, length, axis, at === undefined ? undefined : at / length);
    if (!unit)
      throw new InputError(
        `${describeBeam(structure, beam)} cannot carry its load; release fewer of its ends`,
      );
    for (const [dof, value] of unit) fixedEnd[dof] = total * value;
  }
  const nodal = new Float64Array(12);
  for (const [end, own] of endAxes.entries()) {
    const onNode = (first: number): Vector =>
      own.map((axis, i) => times(axis, -fixedEnd[6 * end + first + i])).reduce(plus);
    nodal.set([...onNode(0), ...plus(onNode(3), cross(beam.offsets[end], onNode(0)))], 6 * end);
  }
  return { nodal, fixedEnd };
}

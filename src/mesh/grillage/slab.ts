// The slab as strips. Each cell is shared in full among its longitudinal members, and again among its transverse ones.
import type { MeshBuilder } from "../builder.js";
import type { DeckMesh } from "../mesh.js";
import { RecentKinds } from "../recent-kinds.js";
import { RX, RY, UZ } from "../structure.js";
import { stripRigidities } from "./constants.js";
import type { Members } from "./members.js";

/** A strip runs between two of a cell's corners: 0 and 1 are on its lower row, 3 and 2 on its upper. */
interface Course {
  ends: number[];
  along: boolean;
  /** Its part of the cell. */
  share: number;
  /** The corners that report each end's moments. */
  readers: number[][];
}

function side(a: number, b: number, along: boolean): Course {
  return { ends: [a, b], along, share: 0.5, readers: [[a], [b]] };
}

/** A diagonal stands for the whole cell, so each of its ends speaks for both corners on that row. */
function diagonal(a: number, b: number): Course {
  return {
    ends: [a, b],
    along: false,
    share: 1,
    readers: [
      [0, 1],
      [2, 3],
    ],
  };
}

const ROWS = [side(0, 1, true), side(3, 2, true)];
const OBLIQUE = [...ROWS, side(0, 3, false), side(1, 2, false)];
const ORTHOGONAL = { forward: [...ROWS, diagonal(1, 3)], backward: [...ROWS, diagonal(0, 2)] };

/** The transverse members are the cell's two sides, or one diagonal if that is nearer to square. */
function coursesOf(plan: number[], corners: Int32Array): Course[] {
  const lean = (a: number, b: number): number => plan[2 * corners[b]] - plan[2 * corners[a]];
  const sides = (lean(0, 3) + lean(1, 2)) / 2;
  if (Math.abs(sides > 0 ? lean(1, 3) : lean(0, 2)) >= Math.abs(sides) * (1 - 1e-6)) return OBLIQUE;
  return sides > 0 ? ORTHOGONAL.forward : ORTHOGONAL.backward;
}

interface Strip {
  course: Course;
  length: number;
  /** Its direction in the axes of each end's node: cosine and sine at the first, then at the second. */
  directions: number[];
  /** Per unit width. */
  bending: number;
  torsion: number;
  /** 12·EI / (GA·L²) of the whole member. */
  phi: number;
}

/** A strip between nodes a and b, before its member is whole. */
type Run = Omit<Strip, "directions" | "phi"> & { a: number; b: number };

/** A strip along t, with moment m and torque T per width, adds m·t⊗t + T·sym(t⊗n) to the deck's moments. */
function addMoments(
  { course, length: L, directions, bending, torsion, phi }: Strip,
  operator: Float64Array,
): void {
  const add = (at: number, column: number, m: number, T: number): void => {
    const c = directions[2 * at];
    const s = directions[2 * at + 1];
    for (const reader of course.readers[at]) {
      operator[72 * reader + column] += m * c * c - T * c * s;
      operator[72 * reader + 24 + column] += m * s * s + T * c * s;
      operator[72 * reader + 48 + column] += m * c * s + (T * (c * c - s * s)) / 2;
    }
  };
  // With end slopes s and chord slope ψ, L·w″ = s₂ − s₁ ∓ 3·(s₁ + s₂ − 2ψ) / (1 + φ) at the two ends.
  for (let at = 0; at < 2; at++)
    for (let end = 0; end < 2; end++) {
      const bow = (3 * (2 * at - 1)) / (1 + phi);
      const sign = 2 * end - 1;
      const tx = directions[2 * end] / L;
      const ty = directions[2 * end + 1] / L;
      const corner = 6 * course.ends[end];
      add(at, corner + UZ, (-2 * bending * sign * bow) / L ** 2, 0);
      add(at, corner + RX, bending * (sign + bow) * ty, torsion * sign * tx);
      add(at, corner + RY, -bending * (sign + bow) * tx, torsion * sign * ty);
    }
}

function directionsOf({ coordinates, plan, curvature }: MeshBuilder, a: number, b: number): number[] {
  const bearing = Math.atan2(
    coordinates[3 * b + 1] - coordinates[3 * a + 1],
    coordinates[3 * b] - coordinates[3 * a],
  );
  const first = bearing - curvature * plan[2 * a];
  const second = bearing - curvature * plan[2 * b];
  return [Math.cos(first), Math.sin(first), Math.cos(second), Math.sin(second)];
}

function cellOperator(strips: Strip[], kinds: RecentKinds<Float64Array>): Float64Array {
  const numbers: number[] = [];
  for (const { course, length, directions, bending, torsion, phi } of strips)
    numbers.push(course.ends[0], course.ends[1], length, bending, torsion, phi, ...directions);
  return kinds.get(numbers, () => {
    const operator = new Float64Array(288);
    for (const strip of strips) addMoments(strip, operator);
    return operator;
  });
}

/** Adds the slab to the members, and returns each cell's 12 × 24 operator to the moments at its corners. */
export function addSlab(
  builder: MeshBuilder,
  members: Members,
  { cells, slabs, slabOf }: DeckMesh,
): Float64Array[] {
  const rigidities = slabs.map(stripRigidities);
  const coursesIn = (cell: number): Run[] => {
    const corners = cells.subarray(4 * cell, 4 * cell + 4);
    const { along, across, torsion } = rigidities[slabOf[cell]];
    return coursesOf(builder.plan, corners).map((course) => {
      const [a, b] = [corners[course.ends[0]], corners[course.ends[1]]];
      return {
        course,
        a,
        b,
        length: builder.distance(a, b),
        bending: course.along ? along : across,
        torsion,
      };
    });
  };
  for (let cell = 0; cell < slabOf.length; cell++) {
    const runs = coursesIn(cell);
    // The first two courses are the cell's lower and upper rows.
    const [lower, upper] = runs;
    const width = builder.plan[2 * upper.a + 1] - builder.plan[2 * lower.a + 1];
    const area = (width * (lower.length + upper.length)) / 2;
    for (const { course, a, b, length, bending, torsion } of runs) {
      const breadth = (course.share * area) / length;
      members.add(a, b, bending * breadth, torsion * breadth);
    }
  }
  // Only now is each member's whole rigidity known.
  const kinds = new RecentKinds<Float64Array>();
  return Array.from(slabOf, (_, cell) => {
    const strips = coursesIn(cell).map(({ course, a, b, length, bending, torsion }): Strip => {
      const { EIy, GAz } = builder.beams[members.indexOf(a, b)];
      const phi = (12 * EIy) / (GAz * length ** 2);
      return { course, length, directions: directionsOf(builder, a, b), bending, torsion, phi };
    });
    return cellOperator(strips, kinds);
  });
}

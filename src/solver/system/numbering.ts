// Which degrees of freedom get equations. A node has two triples of them: 2n is its membrane and 2n + 1 its bending.
import type { Structure } from "../../mesh/structure.js";
import type { Kernel, Pointer } from "../kernel.js";
import type { Constraints } from "./constraints.js";

interface Routines {
  numberTriples(
    count: number,
    bendingOnly: number,
    scale: Pointer,
    equationOf: Pointer,
    triples: Pointer,
    counts: Pointer,
  ): void;
}

/** A node's degrees of freedom, membrane triple first. */
const BY_TRIPLE = [0, 1, 5, 2, 3, 4];

/** The i-th degree of freedom of a triple. */
export function dofOfTriple(triple: number, i: number): number {
  return 6 * (triple >> 1) + BY_TRIPLE[3 * (triple & 1) + i];
}

export function tripleOfDof(dof: number): number {
  return 2 * Math.floor(dof / 6) + Number(BY_TRIPLE.indexOf(dof % 6) >= 3);
}

export interface Numbering {
  /** The triple behind each block row: those with a free degree of freedom. */
  triples: Int32Array;
  /** For each degree of freedom, 3·(block row) + its place there; −1 if it is held, dependent or without stiffness. */
  equationOf: Int32Array;
  /** How many are free. */
  equations: number;
  /** The dependents that move with free degrees of freedom, as (equation, weight) pairs. */
  followers: Map<number, [number, number][]>;
  /** For each independent degree of freedom, the size of the stiffness that meets it, before any of it cancels. */
  scale: Float64Array;
}

/** `diagonal` is that of the unconstrained stiffness, and becomes `scale`. */
export function numberEquations(
  kernel: Kernel,
  structure: Structure,
  { dependents }: Constraints,
  diagonal: Float64Array,
): Numbering {
  const scale = diagonal;
  for (const [dof, terms] of dependents) {
    for (const [leader, weight] of terms) if (leader >= 0) scale[leader] += weight * weight * scale[dof];
    scale[dof] = 0;
  }
  const { triples, equationOf, equations } = kernel.scoped(() => {
    const count = scale.length / 3;
    const [numbers, rows, counts] = [3 * count, count, 2].map((length) => kernel.allocate(4 * length));
    kernel
      .routines<Routines>()
      .numberTriples(count, Number(structure.bendingOnly), kernel.putF64(scale), numbers, rows, counts);
    const [size, equations] = kernel.i32(counts, 2);
    return {
      triples: kernel.i32(rows, size).slice(),
      equationOf: kernel.i32(numbers, scale.length).slice(),
      equations,
    };
  });
  const followers: Numbering["followers"] = new Map();
  for (const [dof, terms] of dependents) {
    const free = [...terms].filter(([leader]) => leader >= 0 && equationOf[leader] >= 0);
    if (free.length > 0)
      followers.set(
        dof,
        free.map(([leader, weight]) => [equationOf[leader], weight]),
      );
  }
  return { triples, equationOf, equations, followers, scale };
}

// Products with the unconstrained stiffness, element by element, over all six degrees of freedom of every node.
import { add, addScaled, clear, from, get, getInt, set } from "../arrays";
import { addSpringForces } from "../elements/spring";
import { ElementTable } from "./element-table";

/** Turns a node's translation and rotation about z by the angle with this cosine and sine. */
function turn(u: usize, c: f64, s: f64): void {
  for (let i = 0; i < 6; i += 3) {
    const x = get(u, i);
    const y = get(u, i + 1);
    set(u, i, c * x - s * y);
    set(u, i + 1, s * x + c * y);
  }
}

/** Writes the motion of `node`, less what it would be on a rigid arm from `origin`. */
function relativeMotion(table: ElementTable, u: usize, origin: i32, node: i32, out: usize): void {
  for (let i = 0; i < 6; i++) set(out, i, -get(u, 6 * origin + i));
  turn(out, get(table.headings, 3 * origin + 1), get(table.headings, 3 * origin + 2));
  for (let i = 0; i < 3; i++) {
    const arm = get(table.position(node), i) - get(table.position(origin), i);
    add(out, (i + 1) % 3, arm * get(out, 3 + ((i + 2) % 3)));
    add(out, (i + 2) % 3, -arm * get(out, 3 + ((i + 1) % 3)));
  }
  turn(out, get(table.headings, 3 * node + 1), -get(table.headings, 3 * node + 2));
  addScaled(out, from(u, 6 * node), 1, 6);
}

/** Only the deformation meets the matrix, so its rounding errors are not multiplied by a large rigid motion. */
function shellForces(table: ElementTable, shell: i32, u: usize, local: usize, forces: usize): void {
  for (let i = 1; i < table.corners(shell); i++) {
    relativeMotion(table, u, table.node(shell, 0), table.node(shell, i), local);
    for (let j = 0; j < 6; j++)
      if (get(local, j) != 0)
        addScaled(forces, from(table.matrix(shell), 24 * (6 * i + j)), get(local, j), 24);
  }
}

function springForces(table: ElementTable, element: i32, u: usize, local: usize, forces: usize): void {
  const nodes = table.nodeCount(element);
  for (let i = 0; i < nodes; i++) memory.copy(from(local, 6 * i), from(u, 6 * table.node(element, i)), 48);
  const entry = 2 * (element - table.shells);
  addSpringForces(
    <usize>getInt(table.springs, entry),
    getInt(table.springs, entry + 1),
    6 * nodes,
    local,
    forces,
  );
}

/** residual −= K·u for the elements from `first` up to `end`. `scratch` holds twelve f64 for each node of an element. */
export function subtractElementForces(
  elements: usize,
  first: i32,
  end: i32,
  u: usize,
  residual: usize,
  scratch: usize,
): void {
  const table = changetype<ElementTable>(elements);
  for (let element = first; element < end; element++) {
    const nodes = table.nodeCount(element);
    const forces = from(scratch, 6 * nodes);
    clear(forces, 6 * nodes);
    if (element < table.shells) shellForces(table, element, u, scratch, forces);
    else springForces(table, element, u, scratch, forces);
    for (let i = 0; i < nodes; i++) {
      const node = table.node(element, i);
      if (node >= 0) addScaled(from(residual, 6 * node), from(forces, 6 * i), -1, 6);
    }
  }
}

/** diagonal += that of K. */
export function addStiffnessDiagonal(elements: usize, diagonal: usize): void {
  const table = changetype<ElementTable>(elements);
  for (let element = 0; element < table.count; element++) {
    const nodes = table.nodeCount(element);
    const step = <usize>(48 * nodes + 8);
    for (let k = 0, entry = table.matrix(element); k < nodes; k++, entry += 6 * step) {
      const node = table.node(element, k);
      for (let i = 0; i < 6 && node >= 0; i++)
        inline.always(add(diagonal, 6 * node + i, load<f64>(entry + step * i)));
    }
  }
}

/**
 * forces += Σ share·K·v over some elements, on a few nodes that are numbered for the purpose, six f64 each. v is a
 * node's motion times its f64 scale. A part is six f64: an element, its share, and its nodes' numbers.
 */
export function addPartialForces(
  elements: usize,
  parts: usize,
  count: i32,
  motions: usize,
  scales: usize,
  forces: usize,
): void {
  const table = changetype<ElementTable>(elements);
  for (let part = parts; part != from(parts, 6 * count); part += 48) {
    const element = <i32>get(part, 0);
    const size = 6 * table.nodeCount(element);
    const nodes = element < table.shells ? table.corners(element) : size / 6;
    for (let i = 0; i < 6 * nodes; i++) {
      const moved = <i32>get(part, 2 + i / 6);
      const v = get(part, 1) * get(scales, moved) * get(motions, 6 * moved + (i % 6));
      for (let k = 0; v != 0 && k < nodes; k++)
        addScaled(
          from(forces, 6 * <i32>get(part, 2 + k)),
          from(table.matrix(element), size * i + 6 * k),
          v,
          6,
        );
    }
  }
}

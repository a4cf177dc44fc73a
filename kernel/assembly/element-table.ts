import { from, get, getInt, set } from "../arrays";

/** A structure's elements, shells first, as src/solver/system/elements.ts lays them out. */
export class ElementTable {
  count: i32;
  shells: i32;
  /** f64 x, y, z for each node. */
  coordinates: usize;
  /** f64 for each node: its heading, then that angle's cosine and sine. */
  headings: usize;
  /** i32 × (count + 1), into `nodes`. A shell has four, the last of a triangle being −1. */
  nodeStart: usize;
  nodes: usize;
  /** The address of each element's stiffness. Equal elements have the same one. */
  matrices: usize;
  /** For each element past the shells: the address of its springs, and how many there are. */
  springs: usize;
  /** i32 for each shell. */
  sectionOf: usize;
  /** Nine f64 for each section. */
  sections: usize;

  nodeCount(element: i32): i32 {
    return getInt(this.nodeStart, element + 1) - getInt(this.nodeStart, element);
  }

  node(element: i32, i: i32): i32 {
    return getInt(this.nodes, getInt(this.nodeStart, element) + i);
  }

  corners(shell: i32): i32 {
    return this.node(shell, 3) < 0 ? 3 : 4;
  }

  position(node: i32): usize {
    return from(this.coordinates, 3 * node);
  }

  matrix(element: i32): usize {
    return <usize>getInt(this.matrices, element);
  }
}

/** Writes three i32 for each node of each element: the node, the element, and the node's place in it. */
export function listElementNodes(table: ElementTable, records: usize): void {
  for (let element = 0, node = table.nodes; element < table.count; element++)
    for (let place = 0, count = table.nodeCount(element); place < count; place++, node += 4, records += 12) {
      store<i32>(records, load<i32>(node));
      store<i32>(records, element, 4);
      store<i32>(records, place, 8);
    }
}

/** Fills `headings` from one f64 angle for each node. */
export function turnHeadings(table: ElementTable, angles: usize, count: i32): void {
  for (let node = 0; node < count; node++) {
    const angle = get(angles, node);
    set(table.headings, 3 * node, angle);
    set(table.headings, 3 * node + 1, angle == 0 ? 1 : Math.cos(angle));
    set(table.headings, 3 * node + 2, angle == 0 ? 0 : Math.sin(angle));
  }
}

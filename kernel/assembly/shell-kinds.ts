// Shells of one section and one shape, in their nodes' axes, are of one kind and share their matrices.
import { from, get, getInt, set, setInt } from "../arrays";
import { prepareShell } from "../elements/shell";
import { OUTLINE } from "../elements/shell-axes";
import { ElementTable } from "./element-table";

/** f64 in a key: the rounded outline, its scale, and the section with the number of corners. */
const KEY = OUTLINE + 2;
/** Outlines are compared to this many steps in their size: far finer than any result, far coarser than rounding. */
const STEPS: f64 = 4294967296;

/** The turn from one node's axes to another's, between −π and π. */
function turnBetween(table: ElementTable, first: i32, second: i32): f64 {
  const turn = get(table.headings, 3 * second) - get(table.headings, 3 * first);
  return turn - 2 * Math.PI * nearest(turn / (2 * Math.PI));
}

function writeOutline(table: ElementTable, shell: i32, outline: usize): void {
  const corners = table.corners(shell);
  const first = table.node(shell, 0);
  let mean = 0.0;
  for (let i = 1; i < corners; i++) mean += turnBetween(table, first, table.node(shell, i)) / corners;
  const c = Math.cos(get(table.headings, 3 * first) + mean);
  const s = Math.sin(get(table.headings, 3 * first) + mean);
  const origin = table.position(first);
  for (let i = 0; i < 4; i++) {
    const node = table.node(shell, i % corners);
    const dx = get(table.position(node), 0) - get(origin, 0);
    const dy = get(table.position(node), 1) - get(origin, 1);
    set(outline, 4 * i, c * dx + s * dy);
    set(outline, 4 * i + 1, c * dy - s * dx);
    set(outline, 4 * i + 2, get(table.position(node), 2) - get(origin, 2));
    set(outline, 4 * i + 3, turnBetween(table, first, node) - mean);
  }
}

/** Writes a shell's key, and returns its hash. */
export function writeKey(table: ElementTable, shell: i32, key: usize): u32 {
  writeOutline(table, shell, key);
  let size = 0.0;
  for (let i = 0; i < OUTLINE; i++) if ((i & 3) != 3) size = max(size, abs(get(key, i)));
  // A power of two near the size. The factor keeps round sizes away from the step between two powers.
  const scale = reinterpret<f64>(reinterpret<u64>(1.37 * size) & 0x7ff0000000000000);
  // Passing through an integer turns −0 into 0, so that they hash alike.
  for (let i = 0; i < OUTLINE; i++)
    set(key, i, <f64>(<i64>nearest(get(key, i) * ((i & 3) == 3 ? STEPS : STEPS / max(scale, 1e-100)))));
  set(key, OUTLINE, scale);
  set(key, OUTLINE + 1, 8 * getInt(table.sectionOf, shell) + table.corners(shell));
  let hash: u64 = 0;
  for (let i = 0; i < KEY; i++) hash = (rotl(hash, 29) ^ reinterpret<u64>(get(key, i))) * 0x13c6ef372fe94f;
  return <u32>(hash >> 32);
}

function sameKey(a: usize, b: usize): bool {
  for (let i = 0; i < KEY; i++) if (get(a, i) != get(b, i)) return false;
  return true;
}

export function shellKeyBytes(): i32 {
  return 8 * KEY;
}

/**
 * Numbers the kinds in order of first appearance, and returns how many there are. `slots` is a zeroed hash table of
 * i32 whose length, a power of two, exceeds the shells; `keys` has room for a key for each shell.
 */
export function classifyShells(elements: usize, kindOf: usize, slots: usize, length: i32, keys: usize): i32 {
  const table = changetype<ElementTable>(elements);
  let kinds = 0;
  for (let shell = 0; shell < table.shells; shell++) {
    const key = from(keys, KEY * kinds);
    let slot = (<i32>writeKey(table, shell, key)) & (length - 1);
    while (getInt(slots, slot) != 0 && !sameKey(key, from(keys, KEY * (getInt(slots, slot) - 1))))
      slot = (slot + 1) & (length - 1);
    if (getInt(slots, slot) == 0) setInt(slots, slot, ++kinds);
    setInt(kindOf, shell, getInt(slots, slot) - 1);
  }
  return kinds;
}

/** `prepareShell` for one of the table's shells. `outline` is scratch of a key's size. */
export function selectShell(elements: usize, shell: i32, outline: usize, workspace: usize): bool {
  const table = changetype<ElementTable>(elements);
  writeOutline(table, shell, outline);
  const section = from(table.sections, 9 * getInt(table.sectionOf, shell));
  return prepareShell(workspace, outline, table.corners(shell), section);
}

// Back substitution for an equation needs only the supernodes from its own up to the root. Deck moments and influence
// surfaces read no membrane equation and no shell girder's, so whole subtrees of those are skipped.
// `wanted` holds a byte for each permuted equation, and a supernode's first byte speaks for all of it.
import { Factor, Supernode } from "./factor";

export function isWanted(node: Supernode, wanted: usize): bool {
  return wanted == 0 || load<u8>(wanted + 3 * node.first) != 0;
}

/** Marks each supernode that has a wanted equation, and its ancestors, which follow it in postorder. */
export function markSupernodes(handle: usize, wanted: usize): void {
  const factor = changetype<Factor>(handle);
  for (let s = 0; s < factor.count; s++) {
    const node = factor.supernode(s);
    const own = wanted + 3 * node.first;
    let any: u8 = 0;
    for (let k = 0; k < 3 * node.columnCount; k++) any |= load<u8>(own + k);
    if (any == 0) continue;
    store<u8>(own, 1);
    if (node.parent != factor.count) store<u8>(wanted + 3 * factor.supernode(node.parent).first, 1);
  }
}

/** Zeroes the wanted supernodes' rows of x. The pages of the others are never touched. */
export function clearWanted(handle: usize, wanted: usize, x: usize, stride: usize): void {
  const factor = changetype<Factor>(handle);
  for (let s = 0; s < factor.count; s++) {
    const node = factor.supernode(s);
    if (isWanted(node, wanted)) memory.fill(x + stride * 3 * node.first, 0, stride * 3 * node.columnCount);
  }
}

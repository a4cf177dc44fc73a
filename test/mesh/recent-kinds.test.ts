import { expect, test } from "vitest";
import { RecentKinds } from "../../src/mesh/recent-kinds.js";

test.each([
  ["rounding", [0.1 + 0.2, Infinity, 0], true],
  ["a part in a billion", [0.3 * (1 + 1e-9), Infinity, 0], false],
  ["a finite number for an infinite one", [0.3, 1e300, 0], false],
  ["a small number for zero", [0.3, Infinity, 1e-20], false],
  ["a further number", [0.3, Infinity, 0, 0], false],
])("only rounding leaves two lists of one kind: %s", (_, numbers, shared) => {
  for (const lists of [
    [[0.3, Infinity, 0], numbers],
    [numbers, [0.3, Infinity, 0]],
  ]) {
    const kinds = new RecentKinds();
    const [first, second] = lists.map((list) => kinds.get(list, () => ({})));
    expect(first === second).toBe(shared);
  }
});

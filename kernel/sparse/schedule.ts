// Where update matrices wait for their parents, and which subtrees go to which thread.
//
// Updates live on two stacks, taken in turn by depth in the tree: a front reads its children's from one while it
// writes its own on the other, so none is ever moved. Children that may run at the same time get separate stretches
// of both stacks. Every address is fixed beforehand, and every front sums its children in the same order, so the
// factor has the same bits on any number of threads.
import { getInt, setInt } from "../arrays";
import { fetchAdd } from "../counters";
import { TILE } from "../dense/tile";
import { Factor, NONE, Supernode } from "./factor";

/** More and smaller tasks balance better, but each holds stacks of its own. */
const TASKS_PER_THREAD: f64 = 3;

function updateBytes(node: Supernode): f64 {
  const panels = <f64>node.below;
  return (<f64>TILE * panels * (panels + 1)) / 2;
}

/** Whether the children of `node` may be factored at the same time. */
function forks(factor: Factor, node: Supernode): bool {
  return node.work > factor.taskWork && node.firstChild != NONE;
}

/** Plans the factoring for so many threads; returns the bytes that the stacks need. */
export function planStacks(factor: Factor, threads: i32): f64 {
  factor.taskWork = threads > 1 ? factor.root.work / (TASKS_PER_THREAD * threads) : Infinity;
  for (let s = 0; s <= factor.count; s++) measureStacks(factor, factor.supernode(s));
  return factor.root.ownStack + factor.root.childStack;
}

function measureStacks(factor: Factor, node: Supernode): void {
  const apart = forks(factor, node);
  let held: f64 = 0;
  node.ownStack = node.childStack = 0;
  for (let c = node.firstChild; c != NONE; c = factor.supernode(c).nextSibling) {
    const child = factor.supernode(c);
    node.childStack = max(node.childStack, held + child.ownStack);
    node.ownStack = apart ? node.ownStack + child.childStack : max(node.ownStack, child.childStack);
    held += apart ? child.ownStack : updateBytes(child);
  }
  node.ownStack = max(node.ownStack, updateBytes(node));
}

/** Lays out the last plan in `stacks`. `lists` holds 2·(count + 1) zeroed i32, for its tasks and its board. */
export function placeStacks(factor: Factor, stacks: usize, lists: usize): void {
  const root = factor.root;
  root.update = stacks;
  root.childUpdates = stacks + <usize>root.ownStack;
  factor.tasks = lists;
  factor.board = lists + 4 * (factor.count + 1);
  if (!forks(factor, root)) addTask(factor, factor.count);
  for (let s = factor.count; s >= 0; s--) placeChildren(factor, factor.supernode(s));
}

function placeChildren(factor: Factor, node: Supernode): void {
  const apart = forks(factor, node);
  let update = node.childUpdates;
  let childUpdates = node.update;
  node.pending = 0;
  for (let c = node.firstChild; c != NONE; c = factor.supernode(c).nextSibling) {
    const child = factor.supernode(c);
    child.update = update;
    child.childUpdates = childUpdates;
    update += <usize>(apart ? child.ownStack : updateBytes(child));
    if (!apart) continue;
    childUpdates += <usize>child.childStack;
    node.pending++;
    if (!forks(factor, child)) addTask(factor, c);
  }
}

/** Keeps the largest tasks first, so that the threads finish together. */
function addTask(factor: Factor, subtree: i32): void {
  const work = factor.supernode(subtree).work;
  let slot = factor.taskCount++;
  for (; slot > 0 && factor.supernode(getInt(factor.tasks, slot - 1)).work < work; slot--)
    setInt(factor.tasks, slot, getInt(factor.tasks, slot - 1));
  setInt(factor.tasks, slot, subtree);
}

/** The root of a subtree that no thread has taken, or NONE. */
export function takeTask(factor: Factor): i32 {
  const task = fetchAdd(changetype<usize>(factor) + offsetof<Factor>("nextTask"), 1);
  return task < factor.taskCount ? getInt(factor.tasks, task) : NONE;
}

/** Reports a subtree done. The thread that finishes a parent's last child gets the parent, so none ever waits. */
export function takeParent(factor: Factor, finished: i32): i32 {
  const parent = factor.supernode(finished).parent;
  if (parent == NONE) return NONE;
  const pending = changetype<usize>(factor.supernode(parent)) + offsetof<Supernode>("pending");
  return fetchAdd(pending, -1) == 1 ? parent : NONE;
}

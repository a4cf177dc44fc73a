// The dense work of one front, in strips of panels that any thread may take. A few dozen fronts hold most of the
// flops, and near the root there are fewer of them than threads; so a thread with no subtree left helps with those.
// A tile is computed in the same way whoever takes its strip, so the bits do not depend on that.
import { awaitCount, awaitPost, fetchAdd, post } from "../counters";
import { factorTileColumn, schurStrip, stripPanels, trianglePanel } from "../dense/trapezoid";
import { Factor, Supernode } from "./factor";

/** A front of fewer products of two tiles is done, in about 0.2 ms, before a helper could wake. */
const TILE_PRODUCTS_WORTH_HELP: f64 = 25_000;
/** A helper that hears nothing for this long leaves. Help is never needed, and a dead worker must not hang its caller. */
const PATIENCE_NANOSECONDS: i64 = 2_000_000_000;
const ALL_DONE = -1;

function stripsFor(panels: i32, strip: i32): i32 {
  return (panels + strip - 1) / strip;
}

/** Factors the trapezoid's panels from `first` up to `end`, each column as soon as its pivot panel is ready. */
function factorStrip(node: Supernode, first: i32, end: i32): void {
  const ready = changetype<usize>(node) + offsetof<Supernode>("pivotsReady");
  for (let j = 0; j < min(node.wide, end); j++) {
    if (j < first) awaitCount(ready, j + 1);
    factorTileColumn(node.values, node.wide, j, max(first, j), end);
    if (j >= first) fetchAdd(ready, 1);
  }
}

/** Takes strips until none is left: those of the trapezoid, then those of the update. Returns how many there are. */
function takeStrips(node: Supernode): i32 {
  const taken = changetype<usize>(node) + offsetof<Supernode>("stripsTaken");
  const done = changetype<usize>(node) + offsetof<Supernode>("stripsDone");
  const wide = node.wide;
  const below = node.below;
  const strip = stripPanels(wide);
  const factoring = stripsFor(wide + below, strip);
  const count = factoring + stripsFor(below, strip);
  for (let s = fetchAdd(taken, 1); s < count; s = fetchAdd(taken, 1)) {
    if (s < factoring) factorStrip(node, strip * s, min(strip * (s + 1), wide + below));
    else {
      awaitCount(done, factoring);
      const l21 = node.values + trianglePanel(wide);
      schurStrip(node.update, l21, 3 * node.columnCount, below, strip * (s - factoring), strip);
    }
    fetchAdd(done, 1);
  }
  return count;
}

function announce(factor: Factor, news: i32): void {
  post(factor.board + 4 * fetchAdd(changetype<usize>(factor) + offsetof<Factor>("posted"), 1), news);
}

/** Turns a front's assembled trapezoid into its columns of L, and overwrites its update with −L₂₁·L₂₁ᵀ. */
export function eliminate(factor: Factor, index: i32): void {
  const node = factor.supernode(index);
  const tall = <f64>(node.wide + node.below);
  if (index == factor.count) announce(factor, ALL_DONE);
  else if ((tall * tall * node.wide) / 2 > TILE_PRODUCTS_WORTH_HELP) announce(factor, index + 1);
  awaitCount(changetype<usize>(node) + offsetof<Supernode>("stripsDone"), takeStrips(node));
}

/** Takes strips of each front that is announced, until the root is done. */
export function helpEliminate(factor: Factor): void {
  for (let slot = factor.board; ; slot += 4) {
    const news = awaitPost(slot, PATIENCE_NANOSECONDS);
    if (news == 0 || news == ALL_DONE) return;
    takeStrips(factor.supernode(news - 1));
  }
}

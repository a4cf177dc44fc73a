// Counters that threads share, each an i32 at a bare address. The plain kernel has one thread, and no atomics.

/** Looks at a counter this often before it sleeps, since most waits are shorter than waking would be. */
const SPINS = 20_000;
const NAP_NANOSECONDS = 50_000;

/** Adds to a counter; returns its value before. */
export function fetchAdd(counter: usize, amount: i32): i32 {
  if (ASC_FEATURE_THREADS) return atomic.add<i32>(counter, amount);
  const before = load<i32>(counter);
  store<i32>(counter, before + amount);
  return before;
}

/** Adds one to a counter that is below the one at `limit`, and returns its value before; −1 if it is not below. */
export function takeBelow(counter: usize, limit: usize): i32 {
  if (!ASC_FEATURE_THREADS) return load<i32>(counter) < load<i32>(limit) ? fetchAdd(counter, 1) : -1;
  for (let seen = atomic.load<i32>(counter); seen < atomic.load<i32>(limit); seen = atomic.load<i32>(counter))
    if (atomic.cmpxchg<i32>(counter, seen, seen + 1) == seen) return seen;
  return -1;
}

/** Returns once a counter has reached `least`. For short waits, on work that another thread has in hand. */
export function awaitCount(counter: usize, least: i32): void {
  if (!ASC_FEATURE_THREADS) return;
  for (let looks = 0, seen = atomic.load<i32>(counter); seen < least; seen = atomic.load<i32>(counter))
    if (++looks > SPINS) atomic.wait<i32>(counter, seen, NAP_NANOSECONDS);
}

/** Writes a value other than 0 into an empty slot, and wakes the threads that wait for it. */
export function post(slot: usize, value: i32): void {
  if (!ASC_FEATURE_THREADS) return store<i32>(slot, value);
  atomic.store<i32>(slot, value);
  atomic.notify(slot, -1);
}

/** Sleeps until a slot is posted, and returns its value; 0 if the time runs out first. */
export function awaitPost(slot: usize, nanoseconds: i64): i32 {
  if (!ASC_FEATURE_THREADS) return load<i32>(slot);
  atomic.wait<i32>(slot, 0, nanoseconds);
  return atomic.load<i32>(slot);
}

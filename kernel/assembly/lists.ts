import { getInt, setInt } from "../arrays";

/** Compressed lists: the entries of list i, two i32 each, run from start[i] up to start[i + 1]. */
export class Lists {
  start: usize;
  entries: usize;

  begin(i: i32): i32 {
    return getInt(this.start, i);
  }
  first(entry: i32): i32 {
    return getInt(this.entries, 2 * entry);
  }
  second(entry: i32): i32 {
    return getInt(this.entries, 2 * entry + 1);
  }
}

/**
 * Sorts records of three i32 into `count` lists, by their first i32 or, if `by` is 1, their second. The other two make
 * the entry. A record with a negative key is left out. `lists.start` holds count + 2 zeroed i32.
 */
export function groupRecords(lists: Lists, count: i32, records: usize, length: i32, by: i32): void {
  const start = lists.start;
  const end = records + 12 * length;
  for (let record = records; record != end; record += 12) {
    const list = load<i32>(record + 4 * by);
    if (list >= 0) store<i32>(start + 4 * list, load<i32>(start + 4 * list, 8) + 1, 8);
  }
  for (let at = start + 8; at < start + 4 * (count + 1); at += 4)
    store<i32>(at, load<i32>(at) + load<i32>(at, 4), 4);
  for (let record = records; record != end; record += 12) {
    const list = load<i32>(record + 4 * by);
    if (list < 0) continue;
    const entry = load<i32>(start + 4 * list, 4);
    store<i32>(start + 4 * list, entry + 1, 4);
    setInt(lists.entries, 2 * entry, load<i32>(record + 4 - 4 * by));
    setInt(lists.entries, 2 * entry + 1, load<i32>(record, 8));
  }
}

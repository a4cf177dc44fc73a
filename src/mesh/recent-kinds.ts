/** Numbers this close, as a share of their size, differ only by the rounding of the coordinates behind them. */
const SAME = 1e-12;
/** Members are listed along mesh lines, where only a few kinds take turns. */
const REMEMBERED = 8;

function same(a: number[], b: number[]): boolean {
  if (a.length !== b.length) return false;
  for (let k = 0; k < a.length; k++)
    if (a[k] !== b[k] && !(Math.abs(a[k] - b[k]) < SAME * Math.abs(a[k]))) return false;
  return true;
}

/** Lets the parts of a regular mesh share what is costly to make, such as their matrices. */
export class RecentKinds<T> {
  private readonly kinds: { numbers: number[]; made: T }[] = [];

  /** What was made for the same `numbers` lately, or else a new one. They must determine it wholly. */
  get(numbers: number[], make: () => T): T {
    const { kinds } = this;
    for (let k = 0; k < kinds.length; k++) if (same(numbers, kinds[k].numbers)) return kinds[k].made;
    if (kinds.unshift({ numbers, made: make() }) > REMEMBERED) kinds.pop();
    return kinds[0].made;
  }
}

import type { Fields } from "../solver/recovery.js";
import { DEGREE } from "../units/system.js";

/** Mohr's circle: m1 ≥ m2, with m1 acting on the direction `angle`, in degrees from x toward y. */
export function principalMoments(
  mx: number,
  my: number,
  mxy: number,
): { m1: number; m2: number; angle: number } {
  const [center, radius] = [(mx + my) / 2, Math.hypot((mx - my) / 2, mxy)];
  return { m1: center + radius, m2: center - radius, angle: Math.atan2(2 * mxy, mx - my) / 2 / DEGREE + 0 };
}

/** m1 and m2 at every site. */
export function principalFields({ mx, my, mxy }: Fields): Record<"m1" | "m2", Float64Array> {
  const [m1, m2] = [new Float64Array(mx.length), new Float64Array(mx.length)];
  for (let site = 0; site < mx.length; site++) {
    const own = principalMoments(mx[site], my[site], mxy[site]);
    m1[site] = own.m1;
    m2[site] = own.m2;
  }
  return { m1, m2 };
}

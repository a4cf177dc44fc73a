import type { Patch } from "../model/loads.js";

/** A rectangle in deck axes. */
export interface Box {
  x0: number;
  x1: number;
  y0: number;
  y1: number;
}

export const EVERYWHERE: Box = { x0: -Infinity, x1: Infinity, y0: -Infinity, y1: Infinity };

export function patchBox({ at, size }: Pick<Patch, "at" | "size">): Box {
  return {
    x0: at[0] - size[0] / 2,
    x1: at[0] + size[0] / 2,
    y0: at[1] - size[1] / 2,
    y1: at[1] + size[1] / 2,
  };
}

export function overlap(a: Box, b: Box): Box | undefined {
  const box = {
    x0: Math.max(a.x0, b.x0),
    x1: Math.min(a.x1, b.x1),
    y0: Math.max(a.y0, b.y0),
    y1: Math.min(a.y1, b.y1),
  };
  return box.x0 < box.x1 && box.y0 < box.y1 ? box : undefined;
}

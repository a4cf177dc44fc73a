// The working state of one flat shell, laid over a workspace that the caller provides.
import { addScaled, from, get } from "../arrays";

/** Columns of a strain row: twelve nodal degrees of freedom, then the membrane's four incompatible modes. */
export const COLUMNS = 16;

export class Facet {
  /** 3 or 4. */
  corners: i32;
  /** f64: A11, A22, A12, A66, D11, D22, D12, D66, κGt. */
  section: usize;

  /** The corners in the shell's own axes; z is the warp, from the mean plane. */
  get x(): usize {
    return this.part(0);
  }
  get y(): usize {
    return this.part(4);
  }
  get z(): usize {
    return this.part(8);
  }
  /** For each corner, the 3 × 3 rotation from its node's axes to the shell's. */
  get rotations(): usize {
    return this.part(12);
  }

  /** At the current point: each corner's shape function. */
  get N(): usize {
    return this.part(48);
  }
  /** At the current point, as (x, y) pairs: the gradients of N. */
  get dN(): usize {
    return this.part(52);
  }
  /** The gradients of the quadratic function that is 1 at the middle of edge k, from corner k to the next. */
  get dP(): usize {
    return this.part(60);
  }
  /** The vector fields whose tangential integral is 1 along edge k and 0 along the others. */
  get W(): usize {
    return this.part(68);
  }
  /** The gradients of the two incompatible modes. */
  get dM(): usize {
    return this.part(76);
  }

  /** For each edge: its direction's cosine and sine, and ∫γs·ds for a unit Δβ. */
  get edges(): usize {
    return this.part(80);
  }
  /** For each edge, the row that gives Δβ from the twelve plate degrees of freedom. */
  get increments(): usize {
    return this.part(92);
  }
  /** Five strain rows at the current point. */
  get B(): usize {
    return this.part(140);
  }
  /** Stiffness, COLUMNS square, over (u, v, θz) of each corner and the incompatible modes. */
  get membrane(): usize {
    return this.part(220);
  }
  /** Stiffness, COLUMNS wide, over (w, θx, θy) of each corner. */
  get plate(): usize {
    return this.part(476);
  }

  strain(row: i32): usize {
    return from(this.B, COLUMNS * row);
  }

  private part(offset: i32): usize {
    return from(changetype<usize>(this), 2 + offset);
  }
}

export function shellWorkspaceBytes(): i32 {
  return 8 * (2 + 476 + 12 * COLUMNS);
}

/** K += weight·aᵀ·b, over the first `size` columns. */
export function addOuter(K: usize, a: usize, b: usize, weight: f64, size: i32): void {
  for (let i = 0; i < size; i++) {
    const factor = weight * get(a, i);
    if (factor != 0) addScaled(from(K, COLUMNS * i), b, factor, size);
  }
}

/** K += area·Bᵀ·C·B for the first three strain rows and the moduli C = (11, 22, 12, 66). */
export function addOrthotropic(facet: Facet, K: usize, C: usize, area: f64, size: i32): void {
  addOuter(K, facet.strain(0), facet.strain(0), area * get(C, 0), size);
  addOuter(K, facet.strain(1), facet.strain(1), area * get(C, 1), size);
  addOuter(K, facet.strain(0), facet.strain(1), area * get(C, 2), size);
  addOuter(K, facet.strain(1), facet.strain(0), area * get(C, 2), size);
  addOuter(K, facet.strain(2), facet.strain(2), area * get(C, 3), size);
}

/** How displacements become deck fields. A site is a node as seen from one region. src/solver/recovery.ts lays it out. */
@unmanaged
export class Recovery {
  sites: i32;
  /** `ofSite` in stencils.ts. */
  stencils: usize;
  /** i32 for each site. */
  siteNode: usize;
  /** f64 for each site: the curvature in plan of its line of constant y. */
  siteCurvature: usize;
  /** Each site's patch in compressed rows: i32 starts, i32 sites, and f64 pairs that weigh them into ∂/∂x and ∂/∂y. */
  patchStart: usize;
  patchSites: usize;
  patchWeights: usize;
  /** A site's moments are kept at its number under this mask, until no later patch reads them. */
  ringMask: i32;
}

/** a + b·c. */
export function addProduct(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(a, f64x2.mul(b, c));
}

// The patch of a site: the site itself, then its neighbors in its own region, to which its slopes are fitted.
import { getInt, setInt } from "../arrays";

/** An inner site of a regular mesh has this many sites in its ring of cells, itself included. */
const FULL_RING = 9;

/** All i32. The first three are those of `Sites` in src/mesh/sites.ts. */
@unmanaged
class Patches {
  ofCorner: usize;
  cornerStart: usize;
  corners: usize;
  /** Zeroed scratch: for each site, one more than the last site whose patch took it. */
  seenBy: usize;
  start: usize;
  members: usize;
  room: i32;
}

/** Appends the sites of the cells around `center` that the patch of `owner` lacks. Returns the new end. */
function addRing(patches: Patches, center: i32, owner: i32, end: i32): i32 {
  for (
    let k = getInt(patches.cornerStart, center), last = getInt(patches.cornerStart, center + 1);
    k < last;
    k++
  )
    for (let corner = getInt(patches.corners, k) & ~3, stop = corner + 4; corner < stop; corner++)
      end = addSite(patches, getInt(patches.ofCorner, corner), owner, end);
  return end;
}

function addSite(patches: Patches, site: i32, owner: i32, end: i32): i32 {
  if (site < 0 || getInt(patches.seenBy, site) == owner + 1) return end;
  setInt(patches.seenBy, site, owner + 1);
  if (end < patches.room) setInt(patches.members, end, site);
  return end + 1;
}

/** One ring of cells, or two where a boundary cuts the ring short. */
export function listPatch(patches: Patches, site: i32): void {
  const first = getInt(patches.start, site);
  const ring = addRing(patches, site, site, addSite(patches, site, site, first));
  let end = ring;
  for (let k = first + 1; ring - first < FULL_RING && k < min(ring, patches.room); k++)
    end = addRing(patches, getInt(patches.members, k), site, end);
  setInt(patches.start, site + 1, end);
}

/** Lists the patches in compressed rows. Returns false if `members` has too little room for them. */
export function listPatches(patches: Patches, sites: i32): bool {
  for (let site = 0; site < sites; site++) listPatch(patches, site);
  return getInt(patches.start, sites) <= patches.room;
}

// A site is a node as seen from one region of the deck, so that moments may jump at a girder or a support.
import type { DeckMesh } from "./mesh.js";

export interface Sites {
  count: number;
  /** The site at each corner of each cell; −1 for a triangle's fourth. */
  ofCorner: Int32Array;
  node: Int32Array;
  /** Each site's corners (4·cell + k), in compressed rows. */
  cornerStart: Int32Array;
  corners: Int32Array;
}

export function deckSites({ cells, regionOf }: DeckMesh, nodeCount: number): Sites {
  const ofCorner = new Int32Array(cells.length).fill(-1);
  const latest = new Int32Array(nodeCount).fill(-1);
  const [node, region, earlier] = [0, 1, 2].map(() => new Int32Array(cells.length));
  const cornerStart = new Int32Array(cells.length + 2);
  let count = 0;
  for (let corner = 0; corner < cells.length; corner++) {
    if (cells[corner] < 0) continue;
    let site = latest[cells[corner]];
    while (site >= 0 && region[site] !== regionOf[corner >> 2]) site = earlier[site];
    if (site < 0) {
      site = count++;
      node[site] = cells[corner];
      region[site] = regionOf[corner >> 2];
      earlier[site] = latest[cells[corner]];
      latest[cells[corner]] = site;
    }
    ofCorner[corner] = site;
    cornerStart[site + 2]++;
  }
  for (let site = 1; site < count + 2; site++) cornerStart[site] += cornerStart[site - 1];
  const corners = new Int32Array(cornerStart[count + 1]);
  for (let corner = 0; corner < cells.length; corner++)
    if (cells[corner] >= 0) corners[cornerStart[ofCorner[corner] + 1]++] = corner;
  return {
    count,
    ofCorner,
    node: node.slice(0, count),
    cornerStart: cornerStart.slice(0, count + 1),
    corners,
  };
}

export { countBuckets, fillBuckets, listCells, locateCell, measureCells } from "./buckets";
export { shapeAt } from "./cell-shape";
export { cellPoints, spreadPressure } from "./integrate";

// Exported only to stay out of line: see recovery/index.ts.
export { bucketCell, measureCell } from "./buckets";
export { addToNodes } from "./integrate";

export { fitGradients } from "./gradients";
export { markRowsRead, recoverFields } from "./fields";
export { listPatches } from "./patches";
export { mergeEnvelope, readExtreme, stepBatch } from "./stepping";

// Exported only to stay out of line. The engine swaps in optimized code between calls, so the body of a long loop
// that is called once would otherwise run unoptimized to the end.
export { fitSite } from "./gradients";
export { addCellMoments } from "./fields";
export { listPatch } from "./patches";
export { foldPositions } from "./stepping";

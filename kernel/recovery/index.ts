export { fitGradients } from "./gradients";
export { markRowsRead, recoverFields } from "./fields";
export { sizeRing } from "./moments";
export { listPatches } from "./patches";
export { formStencils, stencilRoom } from "./stencils";
export { mergeEnvelope, readExtreme, stepBatch } from "./stepping";

// Exported only to stay out of line. The engine swaps in optimized code between calls, so the body of a long loop
// that is called once would otherwise run unoptimized to the end.
export { fitSite } from "./gradients";
export { siteMoments } from "./moments";
export { listPatch } from "./patches";
export { formStencil } from "./stencils";
export { foldPositions } from "./stepping";

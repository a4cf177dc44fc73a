export { repeatMicroKernel } from "../dense/tile";
export { describeFactor, factorEntries, factorFlops, factorRecordBytes } from "./factor";
export { factorTasks, factorWorkspace } from "./numeric";
export { dissect } from "./order/dissect";
export { orderWorkspace } from "./order/dissection";
export { findWeakestPivot } from "./pivots";
export { placeStacks, planStacks } from "./schedule";
export { solveBlock, solveWorkspace } from "./solve";
export { countRows, factorValueBytes, listRows, placeValues } from "./symbolic";

// Exported only to stay out of line: see recovery/index.ts.
export { weighPivots } from "./pivots";
export { factorTileColumn, schurTileRow } from "../dense/trapezoid";

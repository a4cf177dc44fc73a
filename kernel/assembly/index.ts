export { assembleRows } from "./assemble";
export { listElementNodes, turnHeadings } from "./element-table";
export { addPartialForces, addStiffnessDiagonal, subtractElementForces } from "./forces";
export { groupRecords } from "./lists";
export { finishRows, listFreeTriples, numberTriples } from "./numbering";
export { classifyShells, selectShell, shellKeyBytes } from "./shell-kinds";
export { completeWanted } from "./solve-loads";
export { finishSolves, offerSolves, takeSolves } from "./solve-queue";

// Exported only to stay out of line: see recovery/index.ts.
export { writeKey } from "./shell-kinds";

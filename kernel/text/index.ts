export { largestMagnitude, writeRows } from "./decimals";

// Exported only to stay out of line: see recovery/index.ts.
export { writeDecimal } from "./decimals";

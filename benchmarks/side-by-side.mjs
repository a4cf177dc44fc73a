// Runs Node twice at once on the same arguments, and prints the JSON that each printed, as a list.
import { execFile } from "node:child_process";
import { promisify } from "node:util";

const runs = await Promise.all(
  [0, 1].map(() => promisify(execFile)(process.execPath, process.argv.slice(2))),
);
process.stdout.write(`[${runs.map(({ stdout }) => stdout).join(",")}]`);

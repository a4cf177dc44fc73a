// A small model solves in less time than Node takes to compile the command. So the command is one script, and the
// build leaves V8's bytecode beside it. Another version of Node refuses that bytecode, and compiles as usual.
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { packageFile } from "./package-root.js";

const PROGRAM = packageFile("dist", "program.cjs");
const BYTECODE = packageFile("dist", "program.bytecode");

/** Runs the command on this process's arguments. Returns a way to save the bytecode of all that has run by then. */
export function startProgram(): () => void {
  // The script is all ASCII, which is read in half the time of UTF-8.
  const source = readFileSync(PROGRAM, "latin1");
  // V8 matches bytecode to a script by length alone, so both files begin with the same line: the script's digest.
  const digest = Buffer.from(source.slice(0, source.indexOf("\n")));
  const saved = existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined;
  const cachedData = saved?.subarray(0, digest.length).equals(digest)
    ? saved.subarray(digest.length)
    : undefined;
  const script = new Script(source, { filename: PROGRAM, cachedData });
  script.runInThisContext()(createRequire(PROGRAM), pathToFileURL(PROGRAM).href);
  return () => {
    const draft = `${BYTECODE}.${process.pid}`;
    writeFileSync(draft, Buffer.concat([digest, script.createCachedData()]));
    renameSync(draft, BYTECODE);
  };
}

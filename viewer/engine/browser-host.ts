import sharedKernelUrl from "../../dist/kernel-shared.wasm?url";
import kernelUrl from "../../dist/kernel.wasm?url";
import { once } from "../../src/once.js";
import type { Host } from "../../src/solver/host.js";
import { emptyMemory } from "../../src/solver/kernel.js";

function compiled(url: string): () => Promise<WebAssembly.Module> {
  // Not compileStreaming: a plain static host may not know the type of a .wasm file.
  return once(async () => WebAssembly.compile(await (await fetch(url)).arrayBuffer()));
}

const [plainKernel, sharedKernel] = [kernelUrl, sharedKernelUrl].map(compiled);

/** Shared memory reserves its whole 4 GB of addresses at once, which a phone may refuse. */
const canShare = once(() => {
  try {
    return crossOriginIsolated && emptyMemory(true).buffer instanceof SharedArrayBuffer;
  } catch {
    return false;
  }
});

/** A plain static host does not isolate the page, and there each further thread works on a copy of the factor. */
export function browserHost(threads: number): Host {
  return {
    threads,
    sharesMemory: canShare(),
    kernel: (shared) => (shared ? sharedKernel() : plainKernel()),
    spawn() {
      const worker = new Worker(new URL("./kernel-worker.ts", import.meta.url), { type: "module" });
      return {
        endpoint: worker,
        terminate: () => worker.terminate(),
        onFailure: (listener) =>
          worker.addEventListener("error", ({ message }) => listener(new Error(message))),
      };
    },
  };
}

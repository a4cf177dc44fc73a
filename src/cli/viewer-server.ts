// Serves the built viewer, and one model file, to this computer alone.
import { readdirSync, readFileSync, unwatchFile, watchFile } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, extname, join, relative, sep } from "node:path";
import { decodeText } from "../model/decode.js";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** A browser lets threads share memory only in a page that these isolate. */
const ISOLATION: Record<string, string> = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

export interface ViewerServer {
  url: string;
  close(): void;
}

/** Every address that is served, with its content. No path from a request ever reaches the file system. */
function viewerFiles(folder: string, withModel: boolean): Map<string, string | Buffer> {
  const files = new Map<string, string | Buffer>();
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const file = join(entry.parentPath, entry.name);
    if (entry.isFile()) files.set(`/${relative(folder, file).replaceAll(sep, "/")}`, readFileSync(file));
  }
  const feed = withModel ? '<meta name="model-feed" content="model">' : "";
  return files.set("/index.html", String(files.get("/index.html")).replace("</head>", `${feed}</head>`));
}

/** A web page elsewhere can point its own name at 127.0.0.1, or ask from its own origin: neither is answered. */
function isLocal({ headers: { host = "", origin } }: IncomingMessage): boolean {
  return /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i.test(host) && (!origin || origin === `http://${host}`);
}

/** Sends the model's text as a server-sent event, now and whenever the file changes. */
function feedModel(model: string, response: ServerResponse): void {
  const send = (): void => {
    try {
      response.write(
        `data: ${JSON.stringify({ name: basename(model), text: decodeText(readFileSync(model)) })}\n\n`,
      );
    } catch {
      // Some editors remove a file before they write it again; its return is another change.
    }
  };
  response.writeHead(200, { "Content-Type": "text/event-stream" });
  send();
  // Polling the path survives those editors, and works on network drives.
  watchFile(model, { interval: 250 }, send);
  response.on("close", () => unwatchFile(model, send));
}

function listen(server: Server, port: number): Promise<void> {
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", resolve);
  });
}

/** If `port` is taken, the system picks another. */
export async function serveViewer(
  folder: string,
  port: number,
  model?: string,
  headers = ISOLATION,
): Promise<ViewerServer> {
  const files = viewerFiles(folder, model !== undefined);
  const server = createServer((request, response) => {
    const refuse = (status: number, text: string): void =>
      void response.writeHead(status, { "Content-Type": "text/plain" }).end(`${text}\n`);
    const path = (request.url ?? "").split("?")[0].replace(/^\/$/, "/index.html");
    response.setHeader("Cache-Control", "no-store");
    response.setHeader("X-Content-Type-Options", "nosniff");
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    if (!isLocal(request)) refuse(403, "The viewer answers only at localhost.");
    else if (request.method !== "GET" && request.method !== "HEAD")
      refuse(405, "The viewer only gives out files.");
    else if (model !== undefined && path === "/model") feedModel(model, response);
    else if (!files.has(path)) refuse(404, "Not found.");
    else
      response.writeHead(200, { "Content-Type": TYPES[extname(path)] ?? "text/plain" }).end(files.get(path));
  });
  await listen(server, port).catch(() => listen(server, 0));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}

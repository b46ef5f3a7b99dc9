import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { InputError } from "../input/input-error.ts";
import { numberOption, parseArguments } from "./arguments.ts";
import { EXIT, type Terminal } from "./terminal.ts";

/** Fixed, because the browser keeps saved work by address, and local links name it. */
export const DEFAULT_PORT = 5336;
const SPARE_PORTS = 20;
const LOOPBACK = "127.0.0.1";

export function addressOf(port: number): string {
  return `http://${LOOPBACK}:${port}/`;
}

export async function serveCommand(args: string[], terminal: Terminal): Promise<number> {
  const { values, positionals } = parseArguments(args, { port: { type: "string" }, open: { type: "boolean" } });
  if (positionals.length > 0)
    throw new InputError(`Unexpected "${positionals[0]}". A command comes before its options.`);
  const isPort = (port: number) => Number.isInteger(port) && port >= 0 && port <= 65535;
  const asked = numberOption("--port", values.port, "a whole number up to 65535", isPort);
  const ports = asked === undefined ? Array.from({ length: 1 + SPARE_PORTS }, (_, k) => DEFAULT_PORT + k) : [asked];
  const server = await serve(fileURLToPath(new URL("../../dist", import.meta.url)), ports);
  const { port } = server.address() as AddressInfo;
  if (asked === undefined && port !== DEFAULT_PORT)
    terminal.warn(`Port ${DEFAULT_PORT} is in use, so this is on ${port}.`);
  terminal.print(`Lorentz Lab is at ${addressOf(port)} (Ctrl+C stops it)`);
  if (values.open) openInBrowser(addressOf(port));
  return EXIT.success;
}

/** Serves a folder's files to this computer alone, on the first of `ports` that is free. */
export async function serve(folder: string, ports: readonly number[]): Promise<Server> {
  if (!existsSync(join(folder, "index.html"))) throw new InputError("The app is not built. Run npm run build first.");
  // `dev` looks each file up when it is asked for, so that a rebuild needs no restart.
  const send = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    // The app needs no ranges, and sirv throws on one that runs backwards.
    request.headers.range = undefined;
    response.setHeader("X-Content-Type-Options", "nosniff");
    if (request.method === "GET" || request.method === "HEAD") send(request, response);
    else response.writeHead(405, { Allow: "GET, HEAD" }).end();
  });
  for (const port of ports) {
    try {
      await once(server.listen(port, LOOPBACK), "listening");
      return server;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== "EADDRINUSE")
        throw new InputError(`Port ${port} cannot be used (${code}). Choose another with --port.`);
    }
  }
  throw new InputError(`Port ${ports[0]} is in use. Choose another with --port, or any free one with --port 0.`);
}

/** A computer without a browser is no error: the address has been printed. */
function openInBrowser(address: string): void {
  const opener = { darwin: "open", win32: "explorer" }[process.platform as string] ?? "xdg-open";
  spawn(opener, [address], { stdio: "ignore", detached: true })
    .on("error", () => {})
    .unref();
}

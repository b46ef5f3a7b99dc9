import { once } from "node:events";
import { createServer } from "node:http";
import { test as base } from "./lab.ts";

const SUB_PATH = "/courses/socp lab/";

/** The built app on a host of the test's own, under a sub-path, which can go down and publish a new release. */
async function host(source) {
  const site = { release: "", reachable: true, strays: [] };
  const server = createServer(async (request, response) => {
    if (!site.reachable) return request.socket.destroy();
    const path = decodeURI(request.url);
    if (!path.startsWith(SUB_PATH)) {
      site.strays.push(path);
      return response.writeHead(404).end();
    }
    const answer = await fetch(new URL(`./${path.slice(SUB_PATH.length)}`, source));
    const type = answer.headers.get("content-type");
    let body = Buffer.from(await answer.arrayBuffer());
    if (type.includes("html")) body = String(body).replace("<html", `<html data-release="${site.release}"`);
    if (path.endsWith("service-worker.js")) body = String(body).replace('"version":"', `$&${site.release}`);
    // As GitHub Pages does, which would keep a careless page stale for ten minutes.
    response.writeHead(answer.status, { "content-type": type, "cache-control": "max-age=600" }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  site.address = `http://127.0.0.1:${server.address().port}${encodeURI(SUB_PATH)}`;
  site.close = () => server.close().closeAllConnections();
  return site;
}

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  site: async ({}, use, { project }) => {
    const site = await host(project.use.baseURL);
    await use(site);
    site.close();
  },
  baseURL: ({ site }, use) => use(site.address),
  serviceWorkers: "allow",
});

// The build puts `const RELEASE = { version, files }` before this text.
//
// The page comes from the network whenever there is one, so any reload gives the newest release. A new worker never
// takes over from an old one: it waits until the old pages are closed, as they may still ask for their own scripts.

const { scope } = registration;
/** Caches belong to the origin, which may host several copies of the app. */
const PREFIX = `lorentz-lab ${scope} `;
const CACHE = PREFIX + RELEASE.version;
const PAGE = `${scope}index.html`;
/** A lecture hall's network may be there and never answer. */
const PATIENCE_MS = 3000;

const releases = async () => (await caches.keys()).filter((name) => name.startsWith(PREFIX));

addEventListener("install", (event) => {
  // A file in assets/ has its content's hash in its name, so the browser's own copy will do.
  const request = (file) => new Request(file, { cache: file.startsWith("assets/") ? "default" : "no-cache" });
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(RELEASE.files.map(request))));
});

addEventListener("activate", (event) => event.waitUntil(Promise.all([clients.claim(), dropOtherReleases()])));

async function dropOtherReleases() {
  if (registration.installing || registration.waiting) return;
  for (const name of await releases()) if (name !== CACHE) await caches.delete(name);
}

addEventListener("fetch", (event) => {
  const { method, mode, url } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  const file = url.slice(scope.length).split(/[?#]/)[0];
  if (mode === "navigate") {
    if (file === "" || file === "index.html") event.respondWith(freshOrKept(event.request, PAGE));
  } else if (file.startsWith("assets/")) event.respondWith(kept(url).then((found) => found ?? fetch(event.request)));
  else if (RELEASE.files.includes(file)) event.respondWith(freshOrKept(event.request, scope + file));
});

/** The newest copy. A release's cache is filled all at once, so its page never lacks its scripts. */
async function kept(url) {
  for (const cacheName of (await releases()).reverse()) {
    const found = await caches.match(url, { cacheName, ignoreVary: true });
    if (found) return found;
  }
}

async function freshOrKept(request, url) {
  const fresh = fetch(request, { cache: "no-cache" });
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const answer = await Promise.race([fresh.catch(() => {}), late]);
  if (answer && answer.status < 500) return answer;
  const found = await kept(url);
  // Some hosts redirect index.html, and a browser refuses a redirected answer for a page.
  return found ? new Response(found.body, found) : fresh;
}

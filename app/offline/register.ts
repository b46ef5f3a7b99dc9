import { IS_ONE_FILE } from "./one-file.ts";

/** The first picture has the network to itself for this long. */
const DELAY_MS = 1500;

/** Keeps a copy of the app for offline use. A page that merely embeds a picture is spared that download. */
export function keepOffline(): void {
  if (IS_ONE_FILE || import.meta.env.DEV || top !== self || !location.protocol.startsWith("http")) return;
  // Private windows and plain HTTP allow no service worker. The app then works online only.
  const register = () => navigator.serviceWorker?.register("./service-worker.js").catch(() => {});
  addEventListener("load", () => setTimeout(register, DELAY_MS));
}

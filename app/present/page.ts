import { useInterface } from "../state/interface.ts";

/** Changes the address's keys that say how the page is shown. `undefined` removes one. */
export function setPage(change: Readonly<Record<string, string | undefined>>): void {
  const entries = Object.entries({ ...useInterface.getState().page, ...change });
  useInterface.setState({
    page: Object.fromEntries(entries.filter((entry): entry is [string, string] => entry[1] !== undefined)),
  });
}

export const namesIn = (list: string): string[] => list.split(",").map((name) => name.trim());

/** A browser may refuse, or have no full screen at all. Presenting then fills the window. */
export function enterFullScreen(): void {
  document.documentElement.requestFullscreen?.().catch(() => {});
}

export function startPresenting(): void {
  setPage({ present: "1" });
  enterFullScreen();
}

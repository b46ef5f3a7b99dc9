import { useEffect, useEffectEvent } from "react";

export type Command = "next" | "previous" | "first" | "last" | "black" | "white" | "full-screen" | "code" | "leave";

/** Clickers imitate the keys of slide programs, and differ in which. Their start button sends F5, which would reload. */
const COMMANDS = new Map<string, Command>([
  ["PageDown", "next"],
  ["ArrowRight", "next"],
  ["ArrowDown", "next"],
  ["PageUp", "previous"],
  ["ArrowLeft", "previous"],
  ["ArrowUp", "previous"],
  ["Home", "first"],
  ["End", "last"],
  ["b", "black"],
  [".", "black"],
  ["w", "white"],
  [",", "white"],
  ["F5", "full-screen"],
  ["f", "full-screen"],
  ["q", "code"],
  ["Escape", "leave"],
]);

/** Whether the focused element keeps the key. What was only clicked does not: the lecturer has the clicker in hand again. */
function isKept({ target, key }: KeyboardEvent, tabbedTo: boolean): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest("dialog[open]:not(:has(.present-code)), dialog[open] input")) return true;
  if (target.closest("input[data-unsaved], [contenteditable], textarea")) return true;
  if (target.matches("input:not([type=range])")) return !/^(Page|F5|Escape)/.test(key);
  return tabbedTo && /^(Arrow|Page|Home|End)/.test(key) && target.matches(".handle, .viewport, input, select");
}

/** Hears a clicker's keys before anything else on the page does. */
export function useClicker(obey: (command: Command) => void): void {
  const onCommand = useEffectEvent(obey);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    let tabbedTo = false;
    const onPointer = () => {
      tabbedTo = false;
    };
    // The pointer rests where it last clicked, and whatever comes to lie under it would show its tip.
    const rest = (resting: boolean) => document.documentElement.toggleAttribute("data-pointer-rests", resting);
    const onKey = (event: KeyboardEvent) => {
      const { key = "", ctrlKey, metaKey, altKey } = event;
      tabbedTo ||= key === "Tab";
      if (key === "Tab") rest(false);
      const command = COMMANDS.get(key.length === 1 ? key.toLowerCase() : key);
      if (!command || ctrlKey || metaKey || altKey || isKept(event, tabbedTo)) return;
      event.preventDefault();
      event.stopPropagation();
      rest(true);
      onCommand(command);
    };
    addEventListener("pointerdown", onPointer, options);
    addEventListener("pointermove", ({ movementX, movementY }) => (movementX || movementY) && rest(false), options);
    addEventListener("keydown", onKey, options);
    rest(true);
    return () => {
      listening.abort();
      rest(false);
    };
  }, []);
}

import { useEffect, useEffectEvent } from "react";

/** Whether the focused element has its own use for the key. */
function isTaken({ target, key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest("dialog, textarea, [contenteditable], input[data-unsaved]")) return true;
  if (ctrlKey || metaKey) return false;
  return target.matches(
    key === " " || key === "Enter" ? "input, select, button, summary, a" : "input, select, [role=tab]",
  );
}

/** A key of the whole page, named as `KeyboardEvent.key`; "Mod+z" and "Mod+Shift+z" take Control or Command. */
export function useShortcut(name: string, action: () => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const { key = "", ctrlKey, metaKey, shiftKey, altKey } = event;
    const pressed = ctrlKey || metaKey ? `Mod+${shiftKey ? "Shift+" : ""}${key.toLowerCase()}` : key;
    if (pressed !== name || altKey || event.defaultPrevented || isTaken(event)) return;
    event.preventDefault();
    action();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKey(event);
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);
}

import { useEffect, useLayoutEffect, useRef, useState } from "react";

const MARGIN = 8;

/** The one tooltip of the page. It shows the `data-tip` of whatever is hovered or has the keyboard's focus. */
export function Tooltip() {
  const [owner, setOwner] = useState<HTMLElement | null>(null);
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const ownerOf = ({ target }: Event) =>
      target instanceof Element ? target.closest<HTMLElement>("[data-tip]") : null;
    addEventListener("pointerover", (event) => setOwner(event.buttons ? null : ownerOf(event)), options);
    addEventListener(
      "focusin",
      (event) => setOwner(ownerOf(event)?.matches(":focus-visible, .term") ? ownerOf(event) : null),
      options,
    );
    addEventListener("keydown", (event) => event.key === "Escape" && setOwner(null), options);
    for (const name of ["focusout", "scroll", "pointerdown"]) addEventListener(name, () => setOwner(null), options);
    return () => listening.abort();
  }, []);
  useLayoutEffect(() => {
    const tip = element.current;
    if (!owner || !tip) return;
    tip.showPopover?.();
    const { left, width, top, bottom } = owner.getBoundingClientRect();
    const x = Math.max(MARGIN, Math.min(innerWidth - tip.offsetWidth - MARGIN, left + (width - tip.offsetWidth) / 2));
    const below = bottom + tip.offsetHeight + 2 * MARGIN < innerHeight;
    tip.style.translate = `${Math.round(x)}px ${Math.round(below ? bottom + MARGIN : top - tip.offsetHeight - MARGIN)}px`;
    owner.setAttribute("aria-describedby", tip.id);
    return () => owner.removeAttribute("aria-describedby");
  }, [owner]);
  return (
    owner && (
      <div id="tooltip" className="tooltip" role="tooltip" popover="manual" ref={element}>
        {owner.dataset.tip}
      </div>
    )
  );
}

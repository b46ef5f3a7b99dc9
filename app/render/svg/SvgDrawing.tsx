import { useLayoutEffect, useRef } from "react";
import type { Palette } from "../../figure/palette.ts";
import type { Drawing } from "../drawing.ts";
import { type SvgElement, svgElements } from "./elements.ts";

/** Touches only the attributes that differ, which in a drag are few. React would compare each through a fibre of its own. */
function patch(parent: Element, before: readonly SvgElement[], after: readonly SvgElement[]): void {
  let node = parent.firstElementChild;
  after.forEach(({ tag, attributes, children }, i) => {
    const old = before[i]?.tag === tag ? before[i] : undefined;
    if (!node || !old) {
      const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
      if (node) node.replaceWith(made);
      else parent.append(made);
      node = made;
    }
    for (const name in old?.attributes)
      if (attributes[name] === undefined && old.attributes[name] !== undefined) node.removeAttribute(name);
    for (const name in attributes) {
      const value = attributes[name];
      if (value !== undefined && value !== old?.attributes[name]) node.setAttribute(name, String(value));
    }
    if (children) patch(node, old?.children ?? [], children);
    node = node.nextElementSibling;
  });
  for (let extra = before.length - after.length; extra > 0; extra--) parent.lastElementChild?.remove();
}

export function SvgDrawing({ drawing, palette }: { drawing: Drawing; palette: Palette }) {
  const root = useRef<SVGSVGElement>(null);
  const shown = useRef<readonly SvgElement[]>([]);
  useLayoutEffect(() => {
    const elements = svgElements(drawing, palette);
    if (root.current) patch(root.current, shown.current, elements);
    shown.current = elements;
  }, [drawing, palette]);
  return <svg className="drawing" aria-hidden="true" width={drawing.width} height={drawing.height} ref={root} />;
}

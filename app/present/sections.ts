import { useLayoutEffect, useState } from "react";
import { flushSync } from "react-dom";

/** A part of the view that links and lessons can ask for by its `data-section`. */
export interface PageSection {
  readonly name: string;
  /** With those that it had before: a title, and so a name, can change during a drag. */
  readonly names: ReadonlySet<string>;
  readonly title: string;
  /** Whether it stands in a side panel, and not under the picture. */
  readonly beside: boolean;
  readonly element: HTMLElement;
}

const elementsOnPage = () => [...document.querySelectorAll<HTMLElement>("#view [data-section]")];

const namesHad = new WeakMap<HTMLElement, Set<string>>();

function describe(element: HTMLElement): PageSection {
  const name = element.dataset.section ?? "";
  const title = element.querySelector(":scope > .section-head h2, :scope > summary")?.textContent;
  const names = (namesHad.get(element) ?? new Set<string>()).add(name);
  namesHad.set(element, names);
  const beside = element.closest(".panels") !== null;
  return { name, names, title: title ?? name.charAt(0).toUpperCase() + name.slice(1), beside, element };
}

export const sectionsOnPage = (): PageSection[] => elementsOnPage().map(describe);

/** The sections now on the page. Each view decides its own, so they are found by looking. */
export function useSections(): readonly PageSection[] {
  const [sections, setSections] = useState<readonly PageSection[]>([]);
  useLayoutEffect(() => {
    let known: HTMLElement[] = [];
    const update = () => {
      known = elementsOnPage();
      setSections(known.map(describe));
    };
    const observer = new MutationObserver((changes) => {
      const now = elementsOnPage();
      const renamed = changes.some(({ type }) => type === "attributes");
      // Before the next paint, or the picture would be laid out twice.
      if (renamed || now.length !== known.length || now.some((element, i) => element !== known[i])) flushSync(update);
    });
    observer.observe(document.getElementById("root") as HTMLElement, {
      childList: true,
      subtree: true,
      attributeFilter: ["data-section"],
    });
    update();
    return () => observer.disconnect();
  }, []);
  return sections;
}

export const named = (sections: readonly PageSection[], names: readonly string[]): PageSection[] =>
  sections.filter((section) => names.some((name) => section.names.has(name)));

/** Marks the named sections `data-chosen` and whatever holds them `data-around`. focus.css hides the rest. */
export function useChosen(sections: readonly PageSection[], names: readonly string[]): void {
  const key = names.join();
  useLayoutEffect(() => {
    const chosen = named(sections, names).map(({ element }) => element);
    const holders = chosen.flatMap(holdersOf).filter((holder) => !chosen.some((element) => element.contains(holder)));
    const mark = (on: boolean) => {
      for (const element of chosen) element.toggleAttribute("data-chosen", on);
      for (const holder of holders) holder.toggleAttribute("data-around", on);
    };
    mark(true);
    for (const element of chosen) if (element instanceof HTMLDetailsElement) element.open = true;
    return () => mark(false);
  }, [sections, key]);
}

function holdersOf({ parentElement: parent }: HTMLElement): HTMLElement[] {
  return parent?.closest(".panels") ? [parent, ...holdersOf(parent)] : [];
}

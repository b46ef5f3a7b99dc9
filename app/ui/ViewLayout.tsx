import type { ReactNode } from "react";
import { useDocumentStore } from "../state/store.ts";
import { Prose } from "./Tex.tsx";

interface ViewLayoutProps {
  /** The sentence, the stage and what lies beneath it. */
  picture: ReactNode;
  controls: ReactNode;
  numbers: ReactNode;
}

/** Controls on the left, the picture in the middle, numbers on the right. On a phone the picture comes first. */
export function ViewLayout({ picture, controls, numbers }: ViewLayoutProps) {
  return (
    <div className="view">
      <div className="middle">{picture}</div>
      <div className="panels">
        <section className="panel controls" aria-label="Controls">
          {controls}
        </section>
        <section className="panel numbers" aria-label="Numbers">
          {numbers}
        </section>
      </div>
    </div>
  );
}

/** What is happening now, with mathematics between dollar signs, and the result of the paper that says so. */
export function Sentence({ children, cite }: { children: string; cite?: string }) {
  const snapped = useDocumentStore((state) => state.snapped);
  return (
    <div className="sentence">
      <p>
        <Prose>{children}</Prose> {cite && <cite>{cite}</cite>}
      </p>
      {snapped && <span className="snapped">{snapped}</span>}
    </div>
  );
}

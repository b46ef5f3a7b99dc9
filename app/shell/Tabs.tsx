import type { KeyboardEvent } from "react";
import { VIEWS } from "../state/document.ts";
import { showView, useDoc } from "../state/store.ts";

export function Tabs() {
  const current = useDoc((doc) => doc.view);
  const onKeyDown = ({ key }: KeyboardEvent) => {
    const way = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (!way) return;
    const next = VIEWS[(VIEWS.indexOf(current) + way + VIEWS.length) % VIEWS.length];
    showView(next);
    document.getElementById(`tab-${next}`)?.focus();
  };
  return (
    <div className="tabs" role="tablist" aria-label="View" onKeyDown={onKeyDown}>
      {VIEWS.map((view) => (
        <button
          key={view}
          id={`tab-${view}`}
          type="button"
          role="tab"
          aria-selected={view === current}
          aria-controls="view"
          tabIndex={view === current ? 0 : -1}
          onClick={() => showView(view)}
        >
          {view[0].toUpperCase() + view.slice(1)}
        </button>
      ))}
    </div>
  );
}

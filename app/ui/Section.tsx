import { type ReactNode, useState } from "react";

const slug = (title: string) => title.toLowerCase().replace(/\W+/g, "-");

/** A titled part of a side panel. `aside` cites a lemma or holds a small action. */
export function Section({ title, aside, children }: { title: string; aside?: ReactNode; children: ReactNode }) {
  return (
    <section className="section" data-section={slug(title)}>
      <div className="section-head">
        <h2>{title}</h2>
        {aside && <div className="aside">{aside}</div>}
      </div>
      {children}
    </section>
  );
}

/** What most people will not need. Its content costs nothing until it is opened. */
export function Fold({ title, children }: { title: string; children: ReactNode }) {
  const [open, setOpen] = useState(false);
  return (
    <details className="fold" data-section={slug(title)} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {open && <div className="fold-body">{children}</div>}
    </details>
  );
}

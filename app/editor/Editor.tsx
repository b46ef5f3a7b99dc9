import "./editor.css";
import { type ReactNode, useLayoutEffect, useMemo, useRef } from "react";
import { useRunStore } from "../state/run.ts";
import { currentDoc } from "../state/store.ts";
import { Fold } from "../ui/Section.tsx";
import { attachCode, codeHasFocus, focusCode } from "./code-view.ts";
import { useEditing } from "./editing.ts";
import { SyntaxReminder } from "./SyntaxReminder.tsx";
import { withoutUnfitStarts } from "./text-changes.ts";
import { rewrite } from "./typing.ts";

function StartFix() {
  const failure = useRunStore((state) => state.failure);
  const mended = useMemo(() => failure && withoutUnfitStarts(currentDoc().model), [failure]);
  if (!mended) return null;
  const mend = () => {
    rewrite(mended);
    focusCode();
  };
  return (
    <button type="button" className="button" onClick={mend}>
      Remove the start that no longer fits
    </button>
  );
}

/** The model's text, and beneath it `children`, which show how it was read. */
export default function Editor({ children }: { children: ReactNode }) {
  const parent = useRef<HTMLDivElement>(null);
  const beckoned = useEditing((state) => state.beckoned);
  const wrong = useRunStore((state) => Boolean(state.failure?.line));
  useLayoutEffect(() => {
    const detach = attachCode(parent.current as HTMLDivElement);
    return () => {
      if (codeHasFocus()) useEditing.setState({ beckoned: true });
      detach();
    };
  }, []);
  useLayoutEffect(() => {
    if (!beckoned) return;
    focusCode();
    useEditing.setState({ beckoned: false });
  }, [beckoned]);
  return (
    <div className="editor" data-wrong={wrong || undefined}>
      <div ref={parent} />
      <StartFix />
      <Fold title="Syntax">
        <SyntaxReminder />
      </Fold>
      {children && <h3 className="note">{wrong ? "Last read as" : "Read as"}</h3>}
      {children}
    </div>
  );
}

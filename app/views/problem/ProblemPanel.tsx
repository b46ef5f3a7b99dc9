import { lazy, memo, Suspense, useEffect } from "react";
import { LONGEST_EDITED, setEditing, useEditing } from "../../editor/editing.ts";
import { FileActions } from "../../files/FileActions.tsx";
import { useRunStore } from "../../state/run.ts";
import { useDoc, useDocumentStore } from "../../state/store.ts";
import { Section } from "../../ui/Section.tsx";
import { DataControls, Sliders } from "./ParameterControls.tsx";
import { ProblemPicker } from "./ProblemPicker.tsx";
import { StandardForm } from "./StandardForm.tsx";
import { Statement } from "./Statement.tsx";

const Editor = lazy(() => import("../../editor/Editor.tsx"));

/** The problem and its data, as every view of a run shows them. */
export const ProblemPanel = memo(function ProblemPanel() {
  const description = useRunStore((state) => state.model?.description);
  const hasModel = useRunStore((state) => state.model !== null);
  const editable = useDoc((doc) => doc.model.length <= LONGEST_EDITED);
  const editing = useEditing((state) => state.editing) && editable;
  const wrong = useRunStore((state) => Boolean(state.failure?.line));
  const opened = useDocumentStore((state) => state.opened);
  // Each document that opens with an error shows where it is.
  useEffect(() => {
    if (wrong) useEditing.setState({ editing: true });
  }, [wrong, opened]);
  const actions = (
    <>
      <FileActions />
      {editable && (
        <button type="button" className="link" onClick={() => setEditing(!editing)}>
          {editing ? "Done" : "Edit"}
        </button>
      )}
    </>
  );
  return (
    <>
      <Section title="Problem" aside={actions}>
        <ProblemPicker />
        {editing ? (
          <Suspense fallback={<Statement />}>
            <Editor>{hasModel && <Statement />}</Editor>
          </Suspense>
        ) : (
          <>
            <Statement />
            {description && <p className="description">{description}</p>}
          </>
        )}
        <Sliders />
      </Section>
      <DataControls />
      {editing && hasModel && (
        <Section title="Standard form">
          <StandardForm />
        </Section>
      )}
    </>
  );
});

import { useMemo } from "react";
import { SaveButton } from "../export/SaveButton.tsx";
import { useDoc } from "../state/store.ts";
import { BaseField } from "./BaseField.tsx";
import { CopyField } from "./CopyField.tsx";
import { Embedding } from "./Embedding.tsx";
import { isLocal } from "./hosts.ts";
import { QrCode } from "./QrCode.tsx";
import { saveAsPage } from "./save-as-page.ts";
import { lessonKeys, shareable, useBase } from "./shareable.ts";
import "./share.css";

export default function ShareChoices({ copied }: { copied: string | null }) {
  const doc = useDoc((current) => current);
  const base = useBase((state) => state.base);
  const link = useMemo(() => shareable(doc, lessonKeys()), [doc, base]);
  return (
    <div className="share">
      {link.kind === "link" ? (
        <section className="dialog-part">
          <div className="share-link">
            <div className="dialog-part">
              <h3>As a link</h3>
              <p className="note">It holds the problem, the step and the camera. Nothing is uploaded.</p>
              <CopyField name="link" text={link.address} rows={4} copied={copied} />
            </div>
            <QrCode text={link.address} />
          </div>
          {isLocal(location.href) && <BaseField orFile />}
        </section>
      ) : (
        <p className="verdict degenerate">{link.message}</p>
      )}
      <section className="dialog-part">
        <h3>As a file</h3>
        <p className="note">The whole app with this state in it. It opens from disk, with no network.</p>
        <div className="actions">
          <SaveButton save={() => saveAsPage(doc, lessonKeys())}>Download HTML file</SaveButton>
        </div>
      </section>
      <Embedding doc={doc} />
    </div>
  );
}

import "./dialogs.css";
import { useEffect, useState } from "react";
import { download, fileStem } from "../export/download.ts";
import { isModelText, nameOf } from "../state/drafts.ts";
import { currentDoc, useDoc } from "../state/store.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { fileLane } from "./lane.ts";

const FORMATS = [
  ["socp", "Model", "The text as it stands, with its sliders, points and start."],
  ["json", "JSON", "The standard form and the start, exact to the bit."],
  ["cbf", "CBF", "The standard form for other conic solvers. Its objective must be linear or convex quadratic."],
] as const;

type Format = (typeof FORMATS)[number][0];

export default function SaveDialog({ onClose }: { onClose(): void }) {
  const isModel = useDoc((doc) => isModelText(doc.model));
  const stem = useDoc((doc) => fileStem(nameOf(doc).replace(/\.(socp|json|cbf|mat)(\.gz)?$/i, "")));
  const [writing, setWriting] = useState<Format | null>(null);
  const [error, setError] = useState("");
  useEffect(() => () => fileLane.cancel("save"), []);
  const save = (format: Format, close: () => void) => {
    const text = currentDoc().model;
    const onResult = (content: string) => {
      // A browser would add .txt to the name of a file that calls itself text.
      download(`${stem}.${format}`, new Blob([content], { type: "application/octet-stream" }));
      close();
    };
    if (format === "socp") return onResult(text);
    const onFailure = ({ message }: { message: string }) => {
      setWriting(null);
      setError(`Nothing was saved${/^line /.test(message) ? ":" : "."} ${message}`);
    };
    setWriting(format);
    fileLane.request("save", "exportProblem", { text, format }, { onResult, onFailure });
  };
  return (
    <Dialog title="Save the problem" onClose={onClose}>
      <ul className="file-rows">
        {FORMATS.filter(([format]) => isModel || format !== "socp").map(([format, name, meaning]) => (
          <li key={format}>
            <button
              type="button"
              className="file-row"
              onClick={({ currentTarget }) => save(format, () => currentTarget.closest("dialog")?.close())}
            >
              <span>
                <strong>{name}</strong> <span className="note">{`${stem}.${format}`}</span>
              </span>
              <span className="note">{writing === format ? "Writing…" : meaning}</span>
            </button>
          </li>
        ))}
      </ul>
      {error && (
        <p className="field-error file-note" role="alert">
          {error}
        </p>
      )}
    </Dialog>
  );
}

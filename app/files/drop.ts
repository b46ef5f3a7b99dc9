import "./drop.css";
import { notify, useInterface } from "../state/interface.ts";

const bringsFiles = ({ dataTransfer }: DragEvent) =>
  Boolean(dataTransfer?.types.includes("Files")) && !useInterface.getState().page.embed;

/** Opens a file that is dropped anywhere on the page, the editor included. */
export function followDrops(): void {
  // A drag enters each element before it leaves the one before.
  let entered = 0;
  const on = (type: "dragenter" | "dragover" | "dragleave" | "drop", react: (event: DragEvent) => void) =>
    addEventListener(
      type,
      (event) => {
        if (!bringsFiles(event)) return;
        event.preventDefault();
        event.stopPropagation();
        react(event);
        document.body.classList.toggle("dropping", entered > 0);
      },
      { capture: true },
    );
  on("dragenter", () => entered++);
  on("dragover", () => {});
  on("dragleave", () => {
    entered = Math.max(0, entered - 1);
  });
  on("drop", async ({ dataTransfer }) => {
    entered = 0;
    const files = [...(dataTransfer?.files ?? [])];
    if (files.length !== 1) return notify("Drop one file at a time.", "error");
    (await import("./open-file.ts")).openFile(files[0]);
  });
}

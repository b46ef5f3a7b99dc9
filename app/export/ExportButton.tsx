import { lazy } from "react";
import { DialogButton } from "./DialogButton.tsx";

const ExportChoices = lazy(() => import("./ExportChoices.tsx"));

export function ExportButton() {
  return (
    <DialogButton label="Export">
      <ExportChoices />
    </DialogButton>
  );
}

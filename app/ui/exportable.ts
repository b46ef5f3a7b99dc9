import { useEffect } from "react";
import type { Drawing } from "../render/drawing.ts";

/** The pictures and plots now on the page, by title. */
export const exportables = new Map<string, Drawing>();

export function useExportable(title: string, drawing: Drawing | null): void {
  useEffect(() => {
    if (!drawing) return;
    exportables.set(title, drawing);
    return () => void exportables.delete(title);
  }, [title, drawing]);
}

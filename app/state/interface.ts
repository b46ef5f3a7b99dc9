import { create } from "zustand";

export interface Notice {
  readonly text: string;
  readonly tone: "info" | "error";
  readonly action?: { readonly label: string; run(): void };
}

/** What passes with the moment and belongs in no document. */
interface InterfaceState {
  /** The iterate under the pointer, in whichever panel. */
  readonly hover: number | null;
  readonly notice: Notice | null;
  /** The address's keys that say how the page is shown, such as `embed`. */
  readonly page: Readonly<Record<string, string>>;
}

export const useInterface = create<InterfaceState>(() => ({ hover: null, notice: null, page: {} }));

export const setHover = (hover: number | null): void => useInterface.setState({ hover });

export function notify(text: string, tone: Notice["tone"] = "info", action?: Notice["action"]): void {
  useInterface.setState({ notice: { text, tone, action } });
}

import { create } from "zustand";
import { PALETTES, type Palette, type Theme } from "../figure/palette.ts";
import { useInterface } from "./interface.ts";

const STORAGE_KEY = "lorentz-lab:theme";

export const useTheme = create<{ theme: Theme }>(() => ({ theme: "light" }));
export const usePalette = (): Palette => useTheme((state) => PALETTES[state.theme]);

/** Each colour of the palette as a variable, `--x`, and as a class for text, `tint-x`. */
const colors = new CSSStyleSheet();

function apply(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  const rules = Object.entries(PALETTES[theme]).map(
    ([name, color]) => `:root{--${name}:${color}}.tint-${name}{color:${color}}`,
  );
  colors.replaceSync(rules.join(""));
  useTheme.setState({ theme });
}

export function chooseTheme(theme: Theme): void {
  apply(theme);
  try {
    localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // Where storage is refused, the choice lasts until the page closes.
  }
}

function storedTheme(): string | null {
  try {
    return localStorage.getItem(STORAGE_KEY);
  } catch {
    return null;
  }
}

/** The link's theme, else the user's choice, else the system's. */
export function followTheme(): void {
  document.adoptedStyleSheets = [colors];
  const system = matchMedia("(prefers-color-scheme: dark)");
  const update = () => {
    const chosen = useInterface.getState().page.theme ?? storedTheme();
    apply(chosen === "dark" || (chosen !== "light" && system.matches) ? "dark" : "light");
  };
  system.addEventListener("change", update);
  useInterface.subscribe((state, before) => state.page.theme !== before.page.theme && update());
  update();
}

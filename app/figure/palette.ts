/** One colour per object, after Okabe and Ito, darkened or lightened until text in it has AA contrast on the page. */
const LIGHT = {
  x: "#0069a8",
  lambda: "#bf4f00",
  s: "#a5468a",
  eigen: "#007a5a",
  degenerate: "#e69f00",
  degenerateText: "#855600",
  cone: "#56b4e9",
  coneLine: "#3d9bd4",
  polar: "#8a93a6",
  ink: "#1b2230",
  muted: "#5d687e",
  axis: "#98a1b3",
  grid: "#dfe3ea",
  stage: "#fafbfd",
  panel: "#ffffff",
};

export type Color = keyof typeof LIGHT;
export type Palette = Readonly<Record<Color, string>>;
export type Theme = "light" | "dark";

const DARK: Palette = {
  x: "#5cb6f2",
  lambda: "#ff9452",
  s: "#e69acb",
  eigen: "#3ed1a3",
  degenerate: "#f0b429",
  degenerateText: "#f5c95c",
  cone: "#3f9bd6",
  coneLine: "#4a9fd4",
  polar: "#7f8aa0",
  ink: "#e9edf4",
  muted: "#9da8bc",
  axis: "#647087",
  grid: "#273041",
  stage: "#10151e",
  panel: "#161c27",
};

export const PALETTES: Readonly<Record<Theme, Palette>> = { light: LIGHT, dark: DARK };

/** Red, green and blue from 0 to 255. */
export function channels(hex: string): [number, number, number] {
  const value = Number.parseInt(hex.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

/** LaTeX in an object's colour. */
export const tint = (color: Color, tex: string): string => `\\tint{${color}}{${tex}}`;

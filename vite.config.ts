import { defineConfig, type Plugin } from "vite";
import { hosted, oneFile } from "./scripts/build-plugins.js";

/** KaTeX lists each face three times; every browser that runs the app reads WOFF2. */
const woff2Only: Plugin = {
  name: "woff2-only",
  enforce: "pre",
  transform: (code, id) =>
    id.endsWith("katex.min.css") ? code.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, "") : null,
};

/** The app's materials are all raw, so three never compiles its own shaders, and they are a fifth of its size. */
const withoutStockShaders: Plugin = {
  name: "without-stock-shaders",
  apply: "build",
  transform: (code, id) =>
    id.endsWith("three.module.js") ? code.replace(/^((?:var|const) [\w$]+ = )".*\\n.*";$/gm, '$1"";') : null,
};

export default defineConfig(({ mode }) => ({
  base: "./",
  plugins: [woff2Only, withoutStockShaders, mode === "one-file" ? oneFile() : hosted()],
  build: { target: "es2023", chunkSizeWarningLimit: mode === "one-file" ? Number.POSITIVE_INFINITY : 800 },
}));

import { defineConfig, type Plugin } from "vite";

/** KaTeX lists each face three times; every browser that runs the app reads WOFF2. */
const woff2Only: Plugin = {
  name: "woff2-only",
  enforce: "pre",
  transform: (code, id) =>
    id.endsWith("katex.min.css") ? code.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, "") : null,
};

export default defineConfig({
  base: "./",
  plugins: [woff2Only],
  worker: { format: "es" },
  build: { target: "es2023", chunkSizeWarningLimit: 800 },
});

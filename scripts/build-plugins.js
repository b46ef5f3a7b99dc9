import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const ONE_FILE = "lorentz-lab.html";

/** KaTeX places its glyphs with style attributes. Exports pass through data: and blob: images. */
const POLICY = {
  "default-src": "'none'",
  "script-src": "'self'",
  "worker-src": "'self'",
  "style-src": "'self'",
  "style-src-attr": "'unsafe-inline'",
  "font-src": "'self'",
  "img-src": "'self' data: blob:",
  "connect-src": "'self'",
  "manifest-src": "'self'",
  "base-uri": "'none'",
  "form-action": "'none'",
};

function withPolicy(html, policy) {
  const content = Object.entries(policy).map((directive) => directive.join(" "));
  const tag = `<meta http-equiv="Content-Security-Policy" content="${content.join("; ")}" />`;
  return html.replace(/<meta charset[^>]*>/, (charset) => `${charset}\n    ${tag}`);
}

const sha256 = (...parts) => parts.reduce((hash, part) => hash.update(part), createHash("sha256"));

/** Gives the site its content security policy and a service worker that knows its files. */
export function hosted() {
  let publicDir;
  return {
    name: "hosted",
    apply: "build",
    config: () => ({ worker: { format: "es" }, build: { assetsInlineLimit: 0 } }),
    configResolved(config) {
      ({ publicDir } = config);
    },
    generateBundle: {
      order: "post",
      handler(_, bundle) {
        const page = bundle["index.html"];
        page.source = withPolicy(page.source, POLICY);
        const copied = readdirSync(publicDir);
        const files = [...Object.keys(bundle), ...copied].sort();
        const unhashed = copied.map((name) => readFileSync(join(publicDir, name)));
        const version = sha256(files.join(), page.source, ...unhashed).digest("hex");
        const worker = readFileSync(new URL("../app/offline/service-worker.js", import.meta.url), "utf8");
        const source = `const RELEASE = ${JSON.stringify({ version, files })};\n${worker}`;
        this.emitFile({ type: "asset", fileName: "service-worker.js", source });
      },
    },
  };
}

/** Adds the whole app as one HTML file to a built site. Its policy lets it reach no network at all. */
export function oneFile() {
  let icon;
  return {
    name: "one-file",
    apply: "build",
    config: () => ({
      resolve: { alias: [{ find: /\?worker$/, replacement: "?worker&inline" }] },
      // A page from disk may start classic workers only.
      worker: { format: "iife" },
      build: {
        emptyOutDir: false,
        copyPublicDir: false,
        cssCodeSplit: false,
        modulePreload: false,
        assetsInlineLimit: () => true,
        rolldownOptions: { output: { codeSplitting: false } },
      },
    }),
    configResolved({ publicDir }) {
      icon = readFileSync(join(publicDir, "icon.svg"), "base64");
    },
    generateBundle: {
      order: "post",
      handler(_, bundle) {
        const take = (ending) => {
          const name = Object.keys(bundle).find((file) => file.endsWith(ending));
          const { code, source } = bundle[name];
          delete bundle[name];
          return code ?? source;
        };
        const [page, style] = [take(".html"), take(".css")];
        // Either sequence would end the script early. They occur only in strings and patterns, where the escape is equal.
        const script = take(".js").replace(/<(?=\/script|!--)/gi, "\\x3C");
        if (Object.keys(bundle).length > 0) this.error(`Not inlined: ${Object.keys(bundle).join(", ")}`);
        const policy = {
          ...POLICY,
          "script-src": `'sha256-${sha256(script).digest("base64")}'`,
          "worker-src": "blob: data:",
          "style-src": `'sha256-${sha256(style).digest("base64")}'`,
          "font-src": "data:",
          "img-src": "data: blob:",
          "connect-src": "data:",
          "manifest-src": "'none'",
        };
        const source = withPolicy(page, policy)
          .replace(/\s*<(script|link rel="(stylesheet|manifest|apple-touch-icon)").*/g, "")
          .replace("./icon.svg", `data:image/svg+xml;base64,${icon}`)
          .replace("</head>", '<script type="application/json" id="carried-state"></script>\n</head>')
          .replace("</head>", () => `<style>${style}</style>\n<script type="module">${script}</script>\n</head>`);
        this.emitFile({ type: "asset", fileName: ONE_FILE, source });
      },
    },
  };
}

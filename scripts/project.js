// These scripts run on a fresh clone, so they import nothing but Node until `installMissing` has run.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const COMMAND = join(ROOT, "lib/cli/main.js");

/** What cannot change the build. Anything else can, so that a new folder of sources is never overlooked. */
const NOT_SOURCE = /^(\..*|node_modules|dist|lib|test|test-results|e2e|bench|docs|.*\.(md|tgz))$/;
const STAMP = join(ROOT, "node_modules/.cache/lorentz-lab-build");

/** Vite needs it. */
const OLDEST_NODE = "20.19";

/** Installs the lockfile's packages, unless each direct dependency is already there in its version. */
export function installMissing() {
  if (process.versions.node.localeCompare(OLDEST_NODE, "en", { numeric: true }) < 0) {
    console.error(`Building Lorentz Lab needs Node ${OLDEST_NODE} or later, and this is ${process.versions.node}.`);
    process.exit(1);
  }
  const { dependencies, devDependencies } = readJson("package.json");
  const locked = readJson("package-lock.json")?.packages ?? {};
  const installed = Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const version = readJson(`node_modules/${name}/package.json`)?.version;
    return version && version === (locked[`node_modules/${name}`]?.version ?? version);
  });
  if (installed) return;
  console.error("Installing the dependencies.");
  // The flags undo settings that an outer npm hands down, as in `npm install --global` or `npm pack --dry-run`.
  const flags = "--include=dev --ignore-scripts --no-save --no-audit --no-fund --no-global --no-dry-run --prefix=.";
  run(`npm install ${flags}`, [], { shell: true });
}

/** The app into dist/, and the library and the command into lib/. */
export function build() {
  const sources = fingerprint();
  rmSync(STAMP, { force: true });
  rmSync(join(ROOT, "lib"), { recursive: true, force: true });
  runTool("typescript", "tsc", ["--project", "tsconfig.build.json"]);
  chmodSync(COMMAND, 0o755);
  // Under a test runner NODE_ENV is "test", which would give React's development build.
  const env = { ...process.env, NODE_ENV: "production" };
  for (const mode of ["production", "one-file"]) runTool("vite", "vite", ["build", "--mode", mode], { env });
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, sources);
}

export function buildIfStale() {
  const built = [STAMP, COMMAND, join(ROOT, "dist/index.html")].every(existsSync);
  if (!built || readFileSync(STAMP, "utf8") !== fingerprint()) build();
}

/** Runs a package's command with this Node, which needs no shell on any system. */
export function runTool(name, command, args, options) {
  const { bin } = readJson(`node_modules/${name}/package.json`);
  run(process.execPath, [join(ROOT, "node_modules", name, bin[command]), ...args], options);
}

/** Ends this process if the other fails. Output goes to standard error, since `npm pack` prints its result on the other. */
function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: ["ignore", 2, 2], ...options });
  if (error) console.error(error.message);
  if (status !== 0) process.exit(status ?? 1);
}

function fingerprint() {
  const hash = createHash("sha256");
  const add = (path) => {
    const stats = statSync(join(ROOT, path), { throwIfNoEntry: false });
    if (stats?.isDirectory()) for (const name of readdirSync(join(ROOT, path))) add(join(path, name));
    else if (stats?.isFile() && !path.endsWith(".test.ts")) hash.update(path).update(readFileSync(join(ROOT, path)));
  };
  for (const name of readdirSync(ROOT)) if (!NOT_SOURCE.test(name)) add(name);
  return hash.digest("hex");
}

function readJson(path) {
  return existsSync(join(ROOT, path)) ? JSON.parse(readFileSync(join(ROOT, path), "utf8")) : undefined;
}

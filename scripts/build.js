import { build, buildIfStale, installMissing } from "./project.js";

installMissing();
if (process.argv.includes("--if-stale")) buildIfStale();
else build();

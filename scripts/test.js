import { buildIfStale, installMissing, runTool } from "./project.js";

installMissing();
buildIfStale();
runTool("vitest", "vitest", ["run"], { stdio: "inherit" });
runTool("@playwright/test", "playwright", ["test"], { stdio: "inherit" });

import { pathToFileURL } from "node:url";
import { buildIfStale, COMMAND, installMissing } from "./project.js";

installMissing();
buildIfStale();
// In this process, so that stopping `npm start` leaves no server behind.
process.argv.push("--open");
await import(pathToFileURL(COMMAND).href);

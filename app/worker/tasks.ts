import { fileTasks } from "../files/tasks.ts";
import { complementarityTasks } from "../views/complementarity/tasks.ts";
import { largeTasks } from "../views/large/tasks.ts";
import { basinsTasks } from "../views/newton/basins/tasks.ts";
import { matrix } from "./matrix-task.ts";
import { run } from "./run-task.ts";
import { marks, snap } from "./snap-task.ts";

/** All that a worker can be asked. Each takes plain data and, if it is long, a function to report progress with. */
export const TASKS = { run, matrix, snap, marks, ...complementarityTasks, ...basinsTasks, ...largeTasks, ...fileTasks };

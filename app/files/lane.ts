import { Lane } from "../worker/lane.ts";

/** Files have a worker of their own, so that none waits for a long solve and no solve for a file. */
export const fileLane = new Lane();

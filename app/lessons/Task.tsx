import { useState } from "react";
import { useRunStore } from "../state/run.ts";
import { useDoc } from "../state/store.ts";
import { Icon } from "../ui/Icon.tsx";
import { Caption } from "./Caption.tsx";
import { type Check, holds, wordsOf } from "./checks.ts";

/** Once met, a check stays met, so that the student can go on exploring. */
function Progress({ check }: { check: Check }) {
  const doc = useDoc((current) => current);
  const run = useRunStore(({ run, busy, failure }) => (busy || failure ? null : run));
  const [done, setDone] = useState(false);
  if (!done && holds(check, doc, run)) setDone(true);
  return (
    <p className="task-progress" data-done={done} aria-live="polite">
      <span className="task-mark">{done && <Icon name="check" />}</span>
      <span className="task-words">{done ? `Done. ${wordsOf(check)}.` : "Not done yet"}</span>
    </p>
  );
}

export function Task({ task, check }: { task: string; check: Check | null }) {
  if (!task && !check) return null;
  return (
    <div className="task">
      <Caption>{task || (check ? `Your goal: ${wordsOf(check)}.` : "")}</Caption>
      {check && <Progress check={check} />}
    </div>
  );
}

import { useMemo } from "react";
import { requestOf, slowLane } from "../state/run.ts";
import { NumberField } from "../ui/NumberField.tsx";
import type { RunReply } from "../worker/run-task.ts";
import { useTask } from "../worker/use-task.ts";
import { type Check, FACTS, type FactName, holds } from "./checks.ts";
import type { Step } from "./format.ts";

function faultOf({ check, doc }: Step, run: RunReply | null): string | null {
  if (!check) return null;
  if (run && (check.block ?? 0) > run.cones.length) return `This step's problem has no block ${check.block}.`;
  return holds(check, doc, run) ? "This already holds when the step opens, so there is nothing to do." : null;
}

export function CheckField({ step, onChange }: { step: Step; onChange(check: Check | null): void }) {
  const { check, doc } = step;
  const checked = check !== null;
  const request = useMemo(() => (checked ? requestOf(doc) : null), [checked, doc]);
  const answer = useTask(slowLane, "run", request);
  const fault = faultOf(step, answer?.input === request ? answer.output : null);
  const choose = (value: string) => {
    const [fact, is] = value.split(" ") as [FactName, string];
    onChange(value ? { fact, is, ...(fact === "case" && { block: check?.block ?? 1 }) } : null);
  };
  return (
    <div className="builder-check">
      <label>
        Done when
        <select
          className="select"
          value={check ? `${check.fact} ${check.is}` : ""}
          onChange={({ target }) => choose(target.value)}
        >
          <option value="">No check</option>
          {Object.entries(FACTS).map(([fact, { title, values }]) => (
            <optgroup key={fact} label={title}>
              {Object.entries(values).map(([is, words]) => (
                <option key={is} value={`${fact} ${is}`}>
                  {words}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
      </label>
      {check?.fact === "case" && (
        <div>
          Block
          <NumberField
            label="Block"
            value={check.block ?? 1}
            check={(value) => (Number.isInteger(value) && value >= 1 ? null : "Blocks count from 1.")}
            onChange={(block) => onChange({ ...check, block })}
          />
        </div>
      )}
      {fault && (
        <p className="field-error" role="alert">
          {fault}
        </p>
      )}
    </div>
  );
}

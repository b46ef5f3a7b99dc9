import { useEffect, useId, useState } from "react";
import type { Lane } from "./lane.ts";
import type { Input, Output, TaskName } from "./protocol.ts";

export interface Answer<Name extends TaskName> {
  readonly input: Input<Name>;
  readonly output: Output<Name>;
}

/**
 * The worker's latest answer, with the input that it belongs to. `input` must keep its identity while it means the
 * same; null asks nothing.
 */
export function useTask<Name extends TaskName>(lane: Lane, task: Name, input: Input<Name> | null): Answer<Name> | null {
  const channel = useId();
  const [answer, setAnswer] = useState<Answer<Name> | null>(null);
  useEffect(() => {
    if (input === null) return lane.cancel(channel);
    lane.request(channel, task, input, {
      onResult: (output) => setAnswer({ input, output }),
      onFailure: () => setAnswer(null),
    });
  }, [lane, channel, task, input]);
  useEffect(() => () => lane.cancel(channel), [lane, channel]);
  return input === null ? null : answer;
}

import { memo, useEffect, useEffectEvent, useState } from "react";
import { look } from "../../state/store.ts";
import { IconButton } from "../../ui/IconButton.tsx";
import { useShortcut } from "../../ui/use-shortcut.ts";

/** A step gets time to be read, but a long run plays in about ten seconds. */
export const stepTime = (last: number): number => Math.max(200, Math.min(1000, 10_000 / last));

/** The last step is stored as null, so that it stays the last when a drag lengthens the run. */
export const goToStep = (step: number, last: number): void => look({ step: step >= last ? null : Math.max(0, step) });

export const Playback = memo(function Playback({ step, last }: { step: number; last: number }) {
  const [playing, setPlaying] = useState(false);
  const go = (to: number) => {
    setPlaying(false);
    goToStep(to, last);
  };
  const toggle = () => {
    if (!playing && step === last) goToStep(0, last);
    setPlaying(!playing && last > 0);
  };
  const advance = useEffectEvent(() => (step + 1 >= last ? go(last) : goToStep(step + 1, last)));
  useEffect(() => {
    if (!playing) return;
    const timer = setInterval(() => advance(), stepTime(last));
    return () => clearInterval(timer);
  }, [playing, last]);
  useShortcut("ArrowLeft", () => go(step - 1));
  useShortcut("ArrowRight", () => go(step + 1));
  useShortcut(" ", toggle);
  return (
    <div className="footer playback" data-section="playback">
      <IconButton icon="previous" label="Previous step" aria-disabled={step === 0} onClick={() => go(step - 1)} />
      <IconButton
        icon={playing ? "pause" : "play"}
        className="primary"
        label={playing ? "Pause" : "Play"}
        onClick={toggle}
      />
      <IconButton icon="next" label="Next step" aria-disabled={step === last} onClick={() => go(step + 1)} />
      <input
        type="range"
        aria-label="Step"
        min={0}
        max={last}
        value={step}
        onChange={(event) => go(event.target.valueAsNumber)}
      />
      <span className="step-count">
        step {step} of {last}
      </span>
    </div>
  );
});

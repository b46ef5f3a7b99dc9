import { useRef } from "react";
import { roundStep } from "../figure/vector.ts";
import type { Gesture } from "../state/store.ts";
import { NumberField } from "./NumberField.tsx";
import { Term } from "./Tex.tsx";

/** A place on the track where something changes. The thumb snaps to it. */
export interface SliderMark {
  readonly value: number;
  readonly text: string;
}

interface SliderProps {
  name: string;
  tex: string;
  tip?: string;
  value: number;
  min: number;
  max: number;
  marks?: readonly SliderMark[];
  onChange(value: number, gesture: Gesture, snapped: string | null): void;
}

/** The share of the track within which a pointer snaps to a mark. */
const SNAP_SHARE = 0.025;

export function Slider({ name, tex, tip, value, min, max, marks = [], onChange }: SliderProps) {
  const gesture = useRef({ id: Symbol(), reach: 0 });
  const step = roundStep((max - min) / 150);
  const begin = (reach: number, { altKey }: { altKey: boolean }) => {
    gesture.current = { id: Symbol(), reach: altKey ? 0 : reach };
  };
  const slide = (to: number) => {
    const mark = marks.find((candidate) => Math.abs(candidate.value - to) < gesture.current.reach);
    onChange(mark?.value ?? to, gesture.current.id, mark ? `Snapped: ${mark.text}` : null);
  };
  const check = (typed: number) => (typed >= min && typed <= max ? null : `${name} runs from ${min} to ${max}.`);
  return (
    <div className="field slider">
      <Term tip={tip}>{tex}</Term>
      <div className="track">
        {marks.map((mark) => (
          <span
            key={mark.value}
            className="track-mark"
            data-tip={mark.text}
            style={{ left: `${(100 * (mark.value - min)) / (max - min)}%` }}
          />
        ))}
        <input
          type="range"
          aria-label={name}
          {...{ min, max, step, value }}
          onPointerDown={(event) => begin(SNAP_SHARE * (max - min), event)}
          onKeyDown={(event) => !event.repeat && begin(0.45 * step, event)}
          onChange={(event) => slide(event.target.valueAsNumber)}
        />
      </div>
      <NumberField
        label={`${name} value`}
        value={value}
        check={check}
        onChange={(typed) => onChange(typed, Symbol(), null)}
      />
    </div>
  );
}

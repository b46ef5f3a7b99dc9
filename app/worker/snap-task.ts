import { readModel, type SliderMark, type Snap, sliderMarks, snapToDegeneracy } from "../../src/index.ts";

export interface SnapRequest {
  readonly text: string;
  readonly name: string;
  readonly value: readonly number[];
  readonly reach: readonly (readonly number[])[];
  /** The line of sight, along which an apex that looks near may lie. */
  readonly depth?: readonly number[];
}

export function snap({ text, name, value, reach, depth }: SnapRequest): Snap | null {
  const model = readModel(text);
  const apex = depth && snapToDegeneracy(model, name, value, [...reach, depth]);
  return apex?.blocks.includes("00") ? apex : snapToDegeneracy(model, name, value, reach);
}

export const marks = ({ text, name }: { text: string; name: string }): SliderMark[] =>
  sliderMarks(readModel(text), name);

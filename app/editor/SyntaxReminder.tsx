import { Fragment } from "react";

export const REMINDERS = [
  ["a = 1 in [0, 3]", "a slider"],
  ["p = (1, 2)", "a point; drag it where it is subtracted from variables"],
  ["A = [[1, 2], [3, 4]]", "a matrix, used as A v"],
  ["variables v[2]", "a vector; other names need no declaring"],
  ["minimize x^2 + 2 y", "or maximize; with exp log sqrt sin cos abs norm dot sum"],
  ["subject to", "then one constraint to a line"],
  ["norm((x, y) - p) <= t", "a cone constraint"],
  ["(t, x, y) in K", "t ≥ ‖(x, y)‖; Kr is the rotated cone"],
  ["0 <= x <= 1", "linear, also with = and >="],
  ["x^2 + y^2 <= t", "convex quadratic"],
] as const;

export function SyntaxReminder() {
  return (
    <>
      <dl className="syntax">
        {REMINDERS.map(([code, meaning]) => (
          <Fragment key={code}>
            <dt>{code}</dt>
            <dd>{meaning}</dd>
          </Fragment>
        ))}
      </dl>
      <p className="note">
        The first # comment is the title. Text pasted from slides, LaTeX, MATLAB or Python is read too. Ctrl+Space lists
        every word.
      </p>
    </>
  );
}

type Place = readonly number[];

function distanceToChord(p: Place, from: Place, to: Place): number {
  const chord = to.map((entry, i) => entry - from[i]);
  const square = chord.reduce((sum, entry) => sum + entry * entry, 0);
  const share = square && chord.reduce((sum, entry, i) => sum + entry * (p[i] - from[i]), 0) / square;
  return Math.hypot(...p.map((entry, i) => entry - from[i] - Math.max(0, Math.min(1, share)) * chord[i]));
}

/** Douglas and Peucker: the fewest points, roughly, that keep a line within `slack` of itself. */
export function thinned<P extends Place>(points: readonly P[], slack: number): P[] {
  const gaps = points.map((p) => distanceToChord(p, points[0], points[points.length - 1]));
  const widest = gaps.reduce((best, gap, i) => (gap > gaps[best] ? i : best), 0);
  if (!(gaps[widest] > slack)) return [points[0], points[points.length - 1]];
  return [...thinned(points.slice(0, widest + 1), slack), ...thinned(points.slice(widest), slack).slice(1)];
}

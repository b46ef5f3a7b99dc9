/** Cells of one code that hang together. */
export interface Patch {
  readonly code: number;
  readonly cells: number;
  /** The cell furthest from other codes and from the rim, and how many cells away those are. */
  readonly deepest: number;
  readonly depth: number;
}

/** The distance from each cell to the nearest other code or the rim, by a chamfer sweep forwards and one backwards. */
function depths(codes: Uint16Array, columns: number): Float32Array {
  const depth = new Float32Array(codes.length).fill(0.5);
  const inner = (cell: number) => cell >= columns && cell < codes.length - columns && (cell + 1) % columns > 1;
  const earlier = [1, columns - 1, columns, columns + 1];
  for (const sense of [1, -1]) {
    for (let k = 0; k < codes.length; k++) {
      const cell = sense > 0 ? k : codes.length - 1 - k;
      if (!inner(cell)) continue;
      let least = sense > 0 ? Number.POSITIVE_INFINITY : depth[cell];
      for (const back of earlier) {
        const other = cell - sense * back;
        const length = back === 1 || back === columns ? 1 : Math.SQRT2;
        least = Math.min(least, codes[other] === codes[cell] ? depth[other] + length : length / 2);
      }
      depth[cell] = least;
    }
  }
  return depth;
}

export function patches(codes: Uint16Array, columns: number): Patch[] {
  const depth = depths(codes, columns);
  const seen = new Uint8Array(codes.length);
  const found: Patch[] = [];
  for (let seed = 0; seed < codes.length; seed++) {
    if (seen[seed]) continue;
    seen[seed] = 1;
    const members = [seed];
    let deepest = seed;
    for (const cell of members) {
      if (depth[cell] > depth[deepest]) deepest = cell;
      const column = cell % columns;
      const around = [cell - columns, cell + columns, column > 0 ? cell - 1 : -1, column + 1 < columns ? cell + 1 : -1];
      for (const next of around) {
        if (codes[next] !== codes[seed] || seen[next]) continue;
        seen[next] = 1;
        members.push(next);
      }
    }
    found.push({ code: codes[seed], cells: members.length, deepest, depth: depth[deepest] });
  }
  return found;
}

/** Two neighbouring cells, each as row · columns + column, with a border between them. */
export type Edge = readonly [number, number];

/**
 * Marching squares: the chains of edges that separate the cells on one side from those on the other. A closed chain
 * ends with its first edge; a cell whose side is undefined ends a chain.
 */
export function contours(columns: number, rows: number, side: (cell: number) => boolean | undefined): Edge[][] {
  // Edge 2c leads from cell c to the next column, and edge 2c + 1 to the next row.
  const cellsOf = (edge: number): Edge => [edge >> 1, (edge >> 1) + (edge & 1 ? columns : 1)];
  const differ = (a: boolean | undefined, b: boolean | undefined) => a !== undefined && b === !a;
  const links = new Map<number, number[]>();
  const link = (from: number, to: number) => links.set(from, [...(links.get(from) ?? []), to]);
  for (let row = 0; row + 1 < rows; row++) {
    for (let cell = row * columns; cell + 1 < (row + 1) * columns; cell++) {
      const [a, b, c, d] = [side(cell), side(cell + 1), side(cell + columns + 1), side(cell + columns)];
      if (a === b && b === c && c === d) continue;
      const crossed = [differ(a, b), differ(b, c), differ(c, d), differ(d, a)];
      const edges = [2 * cell, 2 * cell + 3, 2 * (cell + columns), 2 * cell + 1].filter((_, k) => crossed[k]);
      for (let k = 0; k + 1 < edges.length; k += 2) {
        link(edges[k], edges[k + 1]);
        link(edges[k + 1], edges[k]);
      }
    }
  }

  const chains: Edge[][] = [];
  const visited = new Set<number>();
  const endsFirst = [...links].sort((a, b) => a[1].length - b[1].length);
  for (const [first, neighbours] of endsFirst) {
    if (visited.has(first)) continue;
    const chain: number[] = [];
    for (let edge: number | undefined = first; edge !== undefined; ) {
      visited.add(edge);
      chain.push(edge);
      edge = links.get(edge)?.find((next) => !visited.has(next));
    }
    if (neighbours.length === 2) chain.push(first);
    chains.push(chain.map(cellsOf));
  }
  return chains;
}

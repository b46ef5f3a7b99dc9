import type { SparseMatrix } from "../linalg/sparse-matrix.ts";

export interface Entries {
  readonly row: number[];
  readonly column: number[];
  readonly value: number[];
}

/** The nonzero entries, column by column. */
export function entriesOf({ columns, columnStart, rowIndex, values }: SparseMatrix): Entries {
  const entries = noEntries();
  for (let j = 0; j < columns; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      if (values[k] !== 0) addEntry(entries, rowIndex[k], j, values[k]);
    }
  }
  return entries;
}

export function noEntries(): Entries {
  return { row: [], column: [], value: [] };
}

export function addEntry(entries: Entries, row: number, column: number, value: number): void {
  entries.row.push(row);
  entries.column.push(column);
  entries.value.push(value);
}

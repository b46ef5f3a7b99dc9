/** Compressed sparse columns. Row indices rise within a column and do not repeat. */
export interface SparseMatrix {
  readonly rows: number;
  readonly columns: number;
  /** Column j holds the entries from `columnStart[j]` up to `columnStart[j + 1]`. */
  readonly columnStart: Int32Array;
  readonly rowIndex: Int32Array;
  readonly values: Float64Array;
}

/** Entries in any order, as three lists of one length. */
export interface Triplets {
  readonly row: ArrayLike<number>;
  readonly column: ArrayLike<number>;
  readonly value: ArrayLike<number>;
}

/** Repeated entries are added. Zeros are kept, so that the pattern does not depend on the values. */
export function fromTriplets(rows: number, columns: number, { row, column, value }: Triplets): SparseMatrix {
  const order = sortedBy(column, columns, sortedBy(row, rows));
  const columnStart = new Int32Array(columns + 1);
  const rowIndex = new Int32Array(order.length);
  const values = new Float64Array(order.length);
  let count = 0;
  for (let k = 0; k < order.length; k++) {
    const entry = order[k];
    if (k === 0 || row[entry] !== row[order[k - 1]] || column[entry] !== column[order[k - 1]]) {
      rowIndex[count++] = row[entry];
      columnStart[column[entry] + 1]++;
    }
    values[count - 1] += value[entry];
  }
  for (let j = 0; j < columns; j++) columnStart[j + 1] += columnStart[j];
  return { rows, columns, columnStart, rowIndex: rowIndex.subarray(0, count), values: values.subarray(0, count) };
}

/** A stable counting sort of positions by their keys. */
function sortedBy(keys: ArrayLike<number>, range: number, positions?: Int32Array): Int32Array {
  const next = new Int32Array(range + 1);
  for (let k = 0; k < keys.length; k++) next[keys[k] + 1]++;
  for (let i = 0; i < range; i++) next[i + 1] += next[i];
  const sorted = new Int32Array(keys.length);
  for (let k = 0; k < keys.length; k++) {
    const position = positions ? positions[k] : k;
    sorted[next[keys[position]]++] = position;
  }
  return sorted;
}

/** The nonzero entries of a list of rows. */
export function fromRows(rows: readonly ArrayLike<number>[], columns: number): SparseMatrix {
  const triplets = { row: [] as number[], column: [] as number[], value: [] as number[] };
  rows.forEach((entries, i) => {
    for (let j = 0; j < columns; j++) {
      if (entries[j] === 0) continue;
      triplets.row.push(i);
      triplets.column.push(j);
      triplets.value.push(entries[j]);
    }
  });
  return fromTriplets(rows.length, columns, triplets);
}

export function toRows({ rows, columns, columnStart, rowIndex, values }: SparseMatrix): number[][] {
  const dense = Array.from({ length: rows }, () => new Array<number>(columns).fill(0));
  for (let j = 0; j < columns; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) dense[rowIndex[k]][j] = values[k];
  }
  return dense;
}

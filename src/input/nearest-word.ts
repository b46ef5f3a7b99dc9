/** The known word that `word` most likely misspells: equal but for case, the start of one another, or a slip apart. */
export function nearestWord(word: string, known: readonly string[]): string | undefined {
  const typed = word.slice(0, 40).toLowerCase();
  let [best, least]: [string | undefined, number] = [undefined, Math.ceil(typed.length / 3)];
  for (const candidate of known) {
    const lower = candidate.toLowerCase();
    const abbreviates =
      Math.min(typed.length, lower.length) >= 3 && (lower.startsWith(typed) || typed.startsWith(lower));
    const distance = Math.min(slips(typed, lower), abbreviates ? 1 : Number.POSITIVE_INFINITY);
    if (distance >= typed.length) continue;
    if (distance < least || (distance === least && best === undefined)) [best, least] = [candidate, distance];
  }
  return best;
}

/** How many letters must be added, dropped, changed or swapped with a neighbour. */
function slips(a: string, b: string): number {
  const d = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]));
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (swapped) d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
    }
  }
  return d[a.length][b.length];
}

export interface Piece {
  readonly text: string;
  readonly isMath: boolean;
}

/**
 * Definitions outlast their formula and can multiply it, `alignat` takes any number of columns, and `\htmlClass` could
 * borrow the page's styles. A formula with one of these stays text.
 */
const UNSAFE = /\\([gex]?def|let|futurelet|global|(re)?newcommand|providecommand|html)|align(ed)?at|\\tint(?!\{\w+\})/;
const FORMULA = /(?<!\\)\$((?:\\.|[^$\\])+)\$/s;

/** Splits a caption at its dollar signs. `\$` is a dollar sign, as is one that has no partner. */
export const piecesOf = (caption: string): Piece[] =>
  caption.split(FORMULA).map((part, i) => {
    if (i % 2 === 0) return { text: part.replaceAll("\\$", "$"), isMath: false };
    return UNSAFE.test(part) ? { text: `$${part}$`, isMath: false } : { text: part, isMath: true };
  });

/** Standard input, output and error. */
export interface Terminal {
  input(): AsyncIterable<Uint8Array>;
  print(line: string): void;
  warn(line: string): void;
}

export const EXIT = { success: 0, notSolved: 1, badInput: 2 } as const;

declare module "gifenc/dist/gifenc.esm.js" {
  type ColorTable = number[][];
  export function quantize(rgba: Uint8ClampedArray, colors: number): ColorTable;
  export function nearestColorIndex(palette: ColorTable, color: readonly number[]): number;
  export function GIFEncoder(): {
    writeFrame(
      indices: Uint8Array,
      width: number,
      height: number,
      options: { palette?: ColorTable; delay: number; transparent: boolean; transparentIndex: number; dispose: number },
    ): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
  };
}

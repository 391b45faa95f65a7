// Types for the parts of gifenc that are used, since the package has none.
// Tests: tests/studio/export/gif.test.ts

declare module "gifenc" {
  /** Red, green and blue. */
  export type Colour = readonly number[];

  export interface FrameOptions {
    readonly first: boolean;
    readonly palette: readonly Colour[];
    /** In milliseconds. */
    readonly delay: number;
    readonly transparent: boolean;
    readonly transparentIndex: number;
    readonly dispose: number;
  }

  export interface Encoder {
    writeHeader(): void;
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    bytesView(): Uint8Array<ArrayBuffer>;
    reset(): void;
  }

  export function GIFEncoder(options: { auto: boolean }): Encoder;
  export function quantize(rgba: Uint8Array, mostColours: number): Colour[];
  export function nearestColorIndex(palette: readonly Colour[], colour: Colour): number;
}

interface Window {
  /** For the browser tests only; it may change in any release. */
  packproofProbe?: {
    landmarks(): Record<string, [number, number, number, number]>;
    frames(): number;
    busy(): boolean;
  };
}

export const ZOOM_STEP = 1.25;

/** What a user can ask for, by any means. */
export interface Actions {
  open(coordinate: string): void;
  /** On a type or a field. With neither, the overview. */
  focusOn(coordinate: string | undefined): void;
  startSearch(): void;
}

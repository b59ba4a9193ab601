export const ZOOM_STEP = 1.25;

/** What a user can ask for, by any means. */
export interface Actions {
  open(coordinate: string): void;
  /** With no type, the overview. */
  focusOn(type: string | undefined): void;
  startSearch(): void;
}

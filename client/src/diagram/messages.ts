// What the diagram's panel and its page say to each other. It imports nothing, because the page has no Node types.

export interface Focus {
  focus?: string | undefined;
  depth?: number | undefined;
}

export interface Picture {
  svg: string;
  focus: string | undefined;
  types: { name: string; kind: string; fields: { name: string; type: string }[] }[];
  summary: string;
}

/** Enough to open the panel again after the window is reloaded. */
export interface SavedState extends Focus {
  service: string;
}

export type ToPage =
  | { kind: "picture"; picture: Picture; state: SavedState; warning: string | undefined }
  /** The picture stays as it is. */
  | { kind: "warning"; warning: string };

export type FromPage = { kind: "ready" } | { kind: "open"; coordinate: string } | ({ kind: "focus" } & Focus);

// The diagram's page. Its markup is in ../src/diagram/page.ts.
import type { Focus, FromPage, SavedState, ToPage } from "../src/diagram/messages";
import { type Actions, ZOOM_STEP } from "./actions";
import { byId } from "./dom";
import { highlightLinks } from "./highlight";
import { followKeyboard } from "./keyboard";
import "./page.css";
import { showPicture } from "./picture";
import { followPointer } from "./pointer";
import { Search } from "./search";
import { Viewport } from "./viewport";

const editor = acquireVsCodeApi<SavedState>();
const send = (message: FromPage): void => editor.postMessage(message);

const canvas = byId("canvas", SVGSVGElement);
const scene = byId("scene", SVGGElement);
const searchBox = byId("search", HTMLInputElement);
const depth = byId("depth", HTMLSelectElement);
const warning = byId("warning", HTMLElement);
const fit = byId("fit", HTMLButtonElement);

const viewport = new Viewport(canvas, scene, (scale) => (fit.textContent = `${Math.round(scale * 100)}%`));
let shown: Focus = {};

const actions: Actions = {
  open: (coordinate) => send({ kind: "open", coordinate }),
  focusOn: (focus) => send({ kind: "focus", focus, depth: focus === undefined ? undefined : Number(depth.value) }),
  startSearch: () => searchBox.focus(),
};
const search = new Search(searchBox, byId("matches", HTMLElement), (chosen) => {
  canvas.focus();
  if (chosen !== undefined) actions.focusOn(chosen);
});

function show({ picture, state }: Extract<ToPage, { kind: "picture" }>): void {
  const isSamePart = state.focus === shown.focus && state.depth === shown.depth;
  shown = state;
  editor.setState(state);
  search.offer(picture.types);
  byId("focus", HTMLElement).hidden = state.focus === undefined;
  byId("focus-name", HTMLElement).textContent = state.focus ?? "";
  byId("summary", HTMLElement).textContent = picture.summary;
  if (state.depth !== undefined) depth.value = String(state.depth);
  showPicture(picture.svg, scene, byId("legend", HTMLElement));
  if (!isSamePart || !viewport.isPlacedByUser) placePicture();
}

function placePicture(): void {
  viewport.start(scene.querySelector(".chosen") ?? scene.querySelector(".halo") ?? scene.querySelector(".body"));
}

window.addEventListener("message", ({ data }: MessageEvent<ToPage>) => {
  warning.textContent = data.warning ?? "";
  if (data.kind === "picture") show(data);
});
new ResizeObserver(() => {
  if (!viewport.isPlacedByUser) placePicture();
}).observe(byId("stage", HTMLElement));

followPointer(canvas, viewport, actions);
followKeyboard(viewport, actions);
highlightLinks(scene);
depth.addEventListener("change", () => actions.focusOn(shown.focus));
fit.addEventListener("click", () => viewport.fit());
byId("overview", HTMLButtonElement).addEventListener("click", () => actions.focusOn(undefined));
byId("zoom-in", HTMLButtonElement).addEventListener("click", () => viewport.zoomBy(ZOOM_STEP));
byId("zoom-out", HTMLButtonElement).addEventListener("click", () => viewport.zoomBy(1 / ZOOM_STEP));
send({ kind: "ready" });

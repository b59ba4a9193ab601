import { type Actions, ZOOM_STEP } from "./actions";
import { closest } from "./dom";
import type { Viewport } from "./viewport";

const PAN_STEP = 60;

export function followKeyboard(viewport: Viewport, actions: Actions): void {
  document.addEventListener("keydown", (event) => {
    const isTyping = event.target instanceof HTMLInputElement || event.target instanceof HTMLSelectElement;
    if (isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
    const part = closest(event.target, "[data-coordinate]");
    const keys = { ...keysOfPicture(viewport, actions), ...(part && keysOfPart(part, actions)) };
    const act = keys[event.key];
    if (!act) return;
    event.preventDefault();
    act();
  });
  document.addEventListener("focusin", ({ target }) => {
    const part = closest(target, "[data-coordinate]:focus-visible");
    if (part) viewport.reveal(part);
  });
}

function keysOfPicture(viewport: Viewport, actions: Actions): Record<string, () => void> {
  return {
    ArrowLeft: () => viewport.panBy(PAN_STEP, 0),
    ArrowRight: () => viewport.panBy(-PAN_STEP, 0),
    ArrowUp: () => viewport.panBy(0, PAN_STEP),
    ArrowDown: () => viewport.panBy(0, -PAN_STEP),
    "+": () => viewport.zoomBy(ZOOM_STEP),
    "=": () => viewport.zoomBy(ZOOM_STEP),
    "-": () => viewport.zoomBy(1 / ZOOM_STEP),
    "0": () => viewport.fit(),
    "/": () => actions.startSearch(),
    Escape: () => actions.focusOn(undefined),
  };
}

/** For a heading or a row that has the keyboard. */
function keysOfPart(part: SVGGraphicsElement, actions: Actions): Record<string, () => void> {
  const card = closest(part, ".card");
  const parts = [...(card?.querySelectorAll<SVGGraphicsElement>("[data-coordinate]") ?? [])];
  const step = (by: number): void => parts[parts.indexOf(part) + by]?.focus({ preventScroll: true });
  return {
    Enter: () => actions.open(part.dataset.coordinate ?? ""),
    f: () => actions.focusOn(part.dataset.leadsTo ?? card?.dataset.type),
    ArrowUp: () => step(-1),
    ArrowDown: () => step(1),
  };
}

// Links share lines, so those of the row or the type under the pointer are picked out.
import { closest } from "./dom";

export function highlightLinks(scene: SVGGElement): void {
  const highlight = (target: EventTarget | null): void => {
    const part = closest(target, "[data-coordinate]");
    const coordinate = part?.dataset.coordinate;
    const isWholeType = part?.matches(".heading") ?? false;
    for (const link of scene.querySelectorAll<SVGGElement>(".link")) {
      const { from = "", to } = link.dataset;
      const isOwn = isWholeType && (to === coordinate || from.split(".")[0] === coordinate);
      const isMember = link.matches(".member") && to === coordinate;
      link.classList.toggle("lit", isOwn || isMember || (from === coordinate && from.includes(".")));
    }
  };
  document.addEventListener("pointerover", ({ target }) => highlight(target));
  document.addEventListener("focusin", ({ target }) => highlight(target));
  document.documentElement.addEventListener("pointerleave", () => highlight(null));
}

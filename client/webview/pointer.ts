// The mouse, the trackpad and touch.
import type { Actions } from "./actions";
import { closest } from "./dom";
import type { Viewport } from "./viewport";

/** A hand that moves less than this is clicking. */
const DRAG_THRESHOLD = 4;
const PIXELS_PER_LINE = 16;
const ZOOM_PER_PIXEL = 0.008;
/** A wheel's notch is many times a pinch's step. */
const MAX_ZOOM_PIXELS = 24;

export function followPointer(canvas: SVGSVGElement, viewport: Viewport, actions: Actions): void {
  let press: { x: number; y: number; isDrag: boolean } | undefined;

  canvas.addEventListener("pointerdown", ({ clientX, clientY, isPrimary }) => {
    if (isPrimary) press = { x: clientX, y: clientY, isDrag: false };
  });
  canvas.addEventListener("pointermove", ({ clientX, clientY, buttons, isPrimary, pointerId }) => {
    if (!press || !isPrimary || buttons === 0) return;
    const [x, y] = [clientX - press.x, clientY - press.y];
    if (!press.isDrag && Math.hypot(x, y) < DRAG_THRESHOLD) return;
    press = { x: clientX, y: clientY, isDrag: true };
    canvas.setPointerCapture(pointerId);
    canvas.classList.add("dragging");
    viewport.panBy(x, y);
  });
  canvas.addEventListener("lostpointercapture", () => canvas.classList.remove("dragging"));

  canvas.addEventListener("click", ({ target }) => {
    if (press?.isDrag) return;
    const { focus, coordinate } = closest(target, "[data-focus], [data-coordinate]")?.dataset ?? {};
    if (focus !== undefined) actions.focusOn(focus);
    else if (coordinate !== undefined) actions.open(coordinate);
  });

  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
    const [x, y] = [event.deltaX * unit, event.deltaY * unit];
    // Browsers report a pinch as the wheel with Ctrl held.
    if (event.ctrlKey || event.metaKey) {
      const pixels = Math.sign(y) * Math.min(Math.abs(y), MAX_ZOOM_PIXELS);
      viewport.zoomBy(Math.exp(-pixels * ZOOM_PER_PIXEL), { x: event.clientX, y: event.clientY });
    } else if (event.shiftKey && x === 0) viewport.panBy(-y, 0);
    else viewport.panBy(-x, -y);
  };
  canvas.addEventListener("wheel", onWheel, { passive: false });
}

// Which part of the picture is on screen, and how large.

interface Point {
  x: number;
  y: number;
}

const MIN_SCALE = 0.05;
const MAX_SCALE = 3;
const MAX_FITTED_SCALE = 1.2;
/** Below this, names cannot be read. */
const MIN_LEGIBLE_SCALE = 0.55;
const COMFORTABLE_SCALE = 0.85;
const MARGIN = 24;

export class Viewport {
  /** False until the user pans or zooms. Until then, the picture is placed anew whenever it or the panel changes. */
  isPlacedByUser = false;
  private x = 0;
  private y = 0;
  private scale = 1;

  constructor(
    private readonly canvas: SVGSVGElement,
    private readonly scene: SVGGElement,
    private readonly onZoom: (scale: number) => void,
  ) {}

  panBy(x: number, y: number): void {
    this.isPlacedByUser = true;
    this.place(this.x + x, this.y + y, this.scale);
  }

  /** `pointer`, in the window's coordinates, stays over the same part of the picture. */
  zoomBy(factor: number, pointer?: Point): void {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const fixed = pointer ? { x: pointer.x - left, y: pointer.y - top } : { x: width / 2, y: height / 2 };
    const scale = clamp(this.scale * factor, Math.min(MIN_SCALE, this.scale), MAX_SCALE);
    const ratio = scale / this.scale;
    this.isPlacedByUser = true;
    this.place(fixed.x - (fixed.x - this.x) * ratio, fixed.y - (fixed.y - this.y) * ratio, scale);
  }

  fit(): void {
    this.centre(this.fittingScale());
    this.isPlacedByUser = this.scale < MIN_LEGIBLE_SCALE;
  }

  /** All of the picture if that can be read, and otherwise the part around `anchor`. */
  start(anchor: Element | null): void {
    const scale = this.fittingScale();
    this.centre(scale >= MIN_LEGIBLE_SCALE || !anchor ? scale : COMFORTABLE_SCALE);
    if (scale < MIN_LEGIBLE_SCALE && anchor) this.moveToward(anchor);
    this.isPlacedByUser = false;
  }

  /** Pans no more than it takes to have a part on screen. */
  reveal(part: Element): void {
    const [box, frame] = [part.getBoundingClientRect(), this.canvas.getBoundingClientRect()];
    const x = Math.max(frame.left + MARGIN - box.left, Math.min(0, frame.right - MARGIN - box.right));
    const y = Math.max(frame.top + MARGIN - box.top, Math.min(0, frame.bottom - MARGIN - box.bottom));
    if (x !== 0 || y !== 0) this.panBy(x, y);
  }

  /** Centres the anchor, as far as that leaves no side of the panel empty. */
  private moveToward(anchor: Element): void {
    const frame = this.canvas.getBoundingClientRect();
    const [box, all] = [anchor.getBoundingClientRect(), this.scene.getBoundingClientRect()];
    const shift = (start: "left" | "top", size: "width" | "height"): number => {
      const room = Math.max(0, (all[size] - frame[size]) / 2 + MARGIN);
      const wanted = frame[start] + Math.max(MARGIN, (frame[size] - box[size]) / 2) - box[start];
      return clamp(wanted, -room, room);
    };
    this.panBy(shift("left", "width"), shift("top", "height"));
  }

  private fittingScale(): number {
    const [frame, all] = [this.canvas.getBoundingClientRect(), this.scene.getBBox()];
    const scale = Math.min((frame.width - 2 * MARGIN) / all.width, (frame.height - 2 * MARGIN) / all.height);
    return scale > 0 ? Math.min(scale, MAX_FITTED_SCALE) : 1;
  }

  private centre(scale: number): void {
    const [frame, { x, y, width, height }] = [this.canvas.getBoundingClientRect(), this.scene.getBBox()];
    this.place(frame.width / 2 - (x + width / 2) * scale, frame.height / 2 - (y + height / 2) * scale, scale);
  }

  private place(x: number, y: number, scale: number): void {
    [this.x, this.y, this.scale] = [x, y, scale];
    this.scene.setAttribute("transform", `translate(${x} ${y}) scale(${scale})`);
    this.onZoom(scale);
  }
}

function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

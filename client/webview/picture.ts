// Puts the SVG of a diagram into the page, and makes its parts reachable by pointer and keyboard.
import { svgElement } from "./dom";

export function showPicture(svg: string, scene: SVGGElement, legend: HTMLElement): void {
  // The page has styles of its own, and its policy would refuse these.
  const source = new DOMParser().parseFromString(svg.replace(/<style>[^<]*<\/style>/, ""), "image/svg+xml");
  const focused = document.activeElement?.getAttribute("data-coordinate");
  scene.replaceChildren(...source.querySelectorAll(".picture > *"));

  for (const part of scene.querySelectorAll<SVGElement>("[data-coordinate]")) {
    part.setAttribute("role", "link");
    part.tabIndex = part.classList.contains("heading") ? 0 : -1;
    if (part.matches(".heading") && part.dataset.coordinate === focused) part.focus({ preventScroll: true });
  }
  scene.querySelectorAll<SVGGElement>(".card").forEach(addFocusButton);
  showLegend([...source.querySelectorAll<SVGGElement>(".legend .entry")], legend);
}

function addFocusButton(card: SVGGElement): void {
  const name = card.dataset.type ?? "";
  const width = card.querySelector<SVGPathElement>(".body")?.getBBox().width ?? 0;
  card.append(
    svgElement(
      "g",
      { class: "stub focus-button", transform: `translate(${width - 2} 2)`, "data-focus": name },
      svgElement("title", {}, `Focus on ${name} (F)`),
      svgElement("circle", { r: "10" }),
      svgElement("circle", { r: "3.5" }),
      svgElement("path", { d: "M0-7v3.5M0 7v-3.5M-7 0h3.5M7 0h-3.5" }),
    ),
  );
}

/** Each entry is an image of its own, so that the legend wraps with the panel. */
function showLegend(entries: SVGGElement[], legend: HTMLElement): void {
  legend.replaceChildren();
  for (const entry of entries) {
    entry.removeAttribute("transform");
    const image = legend.appendChild(svgElement("svg", { height: "14" }, entry));
    image.setAttribute("width", String(Math.ceil(entry.getBBox().width)));
  }
}

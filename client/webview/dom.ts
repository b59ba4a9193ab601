const SVG = "http://www.w3.org/2000/svg";

export function byId<Kind extends Element>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`The page has no #${id}.`);
  return found;
}

/** The element that an event happened in, or the nearest above it, that matches. */
export function closest(target: EventTarget | null, selector: string): SVGGraphicsElement | undefined {
  return (target instanceof Element && target.closest<SVGGraphicsElement>(selector)) || undefined;
}

export function svgElement(
  name: string,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): SVGElement {
  const element = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.append(...children);
  return element;
}

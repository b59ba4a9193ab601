// SVG in which a string is always text: only `element` makes markup.

export interface Markup {
  readonly xml: string;
}

type Content = Markup | string | false | undefined;
type Attributes = Record<string, string | number | undefined>;

/** Not even an escape can put these in XML. */
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function element(name: string, attributes: Attributes, ...children: Content[]): Markup {
  const spelled = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`,
  );
  const inner = children.map((child) => (typeof child === "string" ? escaped(child) : child ? child.xml : "")).join("");
  return { xml: `<${name}${spelled.join("")}${inner ? `>${inner}</${name}>` : "/>"}${name === "g" ? "\n" : ""}` };
}

export function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}

export function translate(x: number, y: number): string {
  return `translate(${rounded(x)} ${rounded(y)})`;
}

function escaped(text: string): string {
  return text.replace(NOT_XML, "\ufffd").replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

// A box that lists the schema's types, narrowed as one types.
import type { Picture } from "../src/diagram/messages";

type Type = Picture["types"][number];

const MAX_MATCHES = 200;

export class TypeSearch {
  types: Type[] = [];
  private matches: Type[] = [];
  private selected = 0;

  constructor(
    private readonly input: HTMLInputElement,
    private readonly list: HTMLElement,
    private readonly onDone: (chosen: string | undefined) => void,
  ) {
    input.addEventListener("focus", () => this.open());
    input.addEventListener("input", () => this.open());
    input.addEventListener("blur", () => this.setOpen(false));
    input.addEventListener("keydown", (event) => this.onKey(event));
    // A press would take the keyboard from the box, and so close the list before the click.
    list.addEventListener("mousedown", (event) => event.preventDefault());
  }

  private open(): void {
    const wanted = this.input.value.trim().toLowerCase();
    const position = ({ name }: Type): number => name.toLowerCase().indexOf(wanted);
    this.matches = this.types
      .filter((type) => position(type) >= 0)
      .sort((a, b) => Math.sign(position(a)) - Math.sign(position(b)) || a.name.localeCompare(b.name))
      .slice(0, MAX_MATCHES);
    this.list.replaceChildren(...this.matches.map((type, index) => this.optionFor(type, index)));
    this.setOpen(true);
    this.select(0);
  }

  private optionFor({ name, kind }: Type, index: number): HTMLElement {
    const option = Object.assign(document.createElement("li"), { id: `match-${index}`, role: "option" });
    option.append(name, Object.assign(document.createElement("small"), { textContent: kind }));
    option.addEventListener("click", () => this.finish(name));
    return option;
  }

  private onKey(event: KeyboardEvent): void {
    const chosen = this.matches[this.selected];
    if (event.key === "ArrowDown") this.select(this.selected + 1);
    else if (event.key === "ArrowUp") this.select(this.selected - 1);
    else if (event.key === "Enter" && chosen) this.finish(chosen.name);
    else if (event.key === "Escape") this.finish(undefined);
    else return;
    event.preventDefault();
  }

  private select(index: number): void {
    this.selected = (index + this.matches.length) % this.matches.length || 0;
    [...this.list.children].forEach((option, own) => (option.ariaSelected = String(own === this.selected)));
    const option = this.list.children[this.selected];
    option?.scrollIntoView({ block: "nearest" });
    this.input.setAttribute("aria-activedescendant", option?.id ?? "");
  }

  private setOpen(isOpen: boolean): void {
    this.list.hidden = !isOpen;
    this.input.ariaExpanded = String(isOpen);
  }

  private finish(chosen: string | undefined): void {
    this.input.value = "";
    this.onDone(chosen);
  }
}

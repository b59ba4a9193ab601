// A box that lists the schema's types and fields, narrowed as one types.
import type { Picture } from "../src/diagram/messages";

interface Entry {
  coordinate: string;
  /** The kind of a type, or the type of a field. */
  detail: string;
  isType: boolean;
}

const MAX_MATCHES = 200;

export class Search {
  private entries: Entry[] = [];
  private matches: Entry[] = [];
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

  offer(types: Picture["types"]): void {
    this.entries = types.flatMap(({ name, kind, fields }) => [
      { coordinate: name, detail: kind, isType: true },
      ...fields.map((field) => ({ coordinate: `${name}.${field.name}`, detail: field.type, isType: false })),
    ]);
  }

  private open(): void {
    const wanted = this.input.value.trim().toLowerCase();
    this.matches = this.entries
      .flatMap((entry) => {
        const rank = rankOf(entry, wanted);
        return rank === undefined ? [] : { entry, rank };
      })
      .sort((a, b) => a.rank - b.rank || a.entry.coordinate.localeCompare(b.entry.coordinate))
      .slice(0, MAX_MATCHES)
      .map(({ entry }) => entry);
    this.list.replaceChildren(...this.matches.map((entry, index) => this.optionFor(entry, index)));
    this.setOpen(true);
    this.select(0);
  }

  private optionFor({ coordinate, detail }: Entry, index: number): HTMLElement {
    const option = Object.assign(document.createElement("li"), { id: `match-${index}`, role: "option" });
    option.append(
      Object.assign(document.createElement("span"), { textContent: coordinate }),
      Object.assign(document.createElement("small"), { textContent: detail }),
    );
    option.addEventListener("click", () => this.finish(coordinate));
    return option;
  }

  private onKey(event: KeyboardEvent): void {
    const chosen = this.matches[this.selected];
    if (event.key === "ArrowDown") this.select(this.selected + 1);
    else if (event.key === "ArrowUp") this.select(this.selected - 1);
    else if (event.key === "Enter" && chosen) this.finish(chosen.coordinate);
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

/** A whole name, then its start, then its middle; and in each of these, types before fields. Nothing for no match. */
function rankOf({ coordinate, isType }: Entry, wanted: string): number | undefined {
  // Without a dot, the name of a type would find all its fields too.
  const name = (wanted.includes(".") ? coordinate : coordinate.slice(coordinate.indexOf(".") + 1)).toLowerCase();
  if (!name.includes(wanted)) return undefined;
  return (name === wanted ? 0 : name.startsWith(wanted) ? 2 : 4) + Number(!isType);
}

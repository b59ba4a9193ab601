/** As in "1 error" and "2 fixes". */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : noun.endsWith("x") ? "es" : "s"}`;
}

/** The first `limit` lines, and how many are left out. */
export function atMost<Item>(limit: number, items: Item[], spell: (item: Item) => string): string[] {
  const shown = items.length > limit + 1 ? items.slice(0, limit) : items;
  return [...shown.map(spell), ...(shown.length < items.length ? [`… and ${items.length - limit} more`] : [])];
}

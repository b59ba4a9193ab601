/** The first `limit` lines, and how many are left out. */
export function atMost<Item>(limit: number, items: Item[], spell: (item: Item) => string): string[] {
  const shown = items.length > limit + 1 ? items.slice(0, limit) : items;
  return [...shown.map(spell), ...(shown.length < items.length ? [`… and ${items.length - limit} more`] : [])];
}

/** `flatMap`, for what runs on every declaration and mostly finds nothing. The built-in takes several times as long. */
export function gather<Item, Found>(items: readonly Item[], find: (item: Item) => readonly Found[]): Found[] {
  const found: Found[] = [];
  for (const item of items) for (const one of find(item)) found.push(one);
  return found;
}

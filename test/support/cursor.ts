import { filesOf, packageOf, pathOf } from "./workspace";

/** A package whose source has `‸` at the cursor. */
export async function cursorIn(source) {
  const [name, text] = Object.entries(filesOf(source)).find(([, content]) => content.includes("‸"));
  const opened = await packageOf(source.replace("‸", ""));
  return { ...opened, file: opened.project.file(pathOf(name)), offset: text.indexOf("‸") };
}

/** Puts the cursor into the first occurrence of a part of the source. */
export function at(source, marked) {
  const plain = marked.replace("‸", "");
  if (!source.includes(plain)) throw new Error(`There is no "${plain}"`);
  return source.replace(plain, () => marked);
}

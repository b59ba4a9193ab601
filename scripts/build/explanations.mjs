// A page for each diagnostic code, cut from docs/rules.md. Editors link to them, and `balgql explain` prints them.

/** From a page in dist/rules/. */
const MANUAL = "../../docs";
const HEADING = /^(?=#{2,3} )/m;
const CODE_OR_TARGET = /^```[^]*?^```|`[^`\n]*`|(?<=\]\()(?<page>[\w-]+\.md)?(?<anchor>#[\w-]+)?(?=\))/gm;

/** `manual` is the text of docs/rules.md, in which each `###` heading is a code. */
export function explanationsOf(manual) {
  const sections = manual
    .replaceAll("\r", "")
    .split(HEADING)
    .map((section) => /^(?<level>#+) (?<title>.*)\n(?<body>[^]*)/.exec(section).groups);
  const ofCodes = sections.filter(({ level }) => level === "###");
  const codeByAnchor = new Map(ofCodes.map(({ title }) => [`#${title.toLowerCase()}`, title]));
  const key = sections.find(({ title }) => title === "Reading the examples");
  if (!key) throw new Error('docs/rules.md has no section "Reading the examples", which each explanation ends with.');

  const relink = (match, page, anchor) => {
    if (!page && !anchor) return match;
    if (!page && codeByAnchor.has(anchor)) return `${codeByAnchor.get(anchor)}.md`;
    return `${MANUAL}/${page ?? "rules.md"}${anchor ?? ""}`;
  };
  return ofCodes.map(({ title, body }) => {
    const parts = [`# ${title}`, body, ...(body.includes("```diff") ? [`## ${key.title}`, key.body] : [])];
    const page = `${parts.map((part) => part.trim()).join("\n\n")}\n`;
    return { name: `${title}.md`, contents: page.replace(CODE_OR_TARGET, relink) };
  });
}

import { readFileSync } from "node:fs";
import { extname, join } from "node:path";

const MEDIA_TYPES = { ".gif": "image/gif", ".jpg": "image/jpeg", ".png": "image/png", ".svg": "image/svg+xml" };
const CODE_OR_REFERENCE =
  /^```[^]*?^```|`[^`\n]*`|(?<bang>!?)\[(?<label>[^\]]*)\]\((?<target>[^)\s]+)\)|(?<tag><img\s[^>]*?src=")(?<source>[^"]+)/gm;

const isRelative = (target) => !/^([a-z][a-z\d+.-]*:|#)/i.test(target);

/**
 * VS Code's page for an extension cannot follow a relative path, even into the extension. So images are embedded,
 * and a link to a file is refused.
 */
export function selfContainedReadme(markdown, folder) {
  const embed = (path) => {
    const type = MEDIA_TYPES[extname(path)];
    if (!type) throw new Error(`The README's image ${path} is not one of ${Object.keys(MEDIA_TYPES).join(", ")}.`);
    return `data:${type};base64,${readFileSync(join(folder, decodeURI(path)), "base64")}`;
  };
  return markdown.replace(CODE_OR_REFERENCE, (match, ...details) => {
    const { bang, label, target, tag, source } = details.at(-1);
    if (source && isRelative(source)) return tag + embed(source);
    if (!target || !isRelative(target)) return match;
    if (!bang) throw new Error(`The extension's page links to ${target}, which VS Code could not open from there.`);
    return `![${label}](${embed(target)})`;
  });
}

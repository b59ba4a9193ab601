import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice|third-?party-?notices)/i;
const RULE = "-".repeat(80);

/** The licences of the packages that the given bundled files come from. */
export async function licenceNotice(bundledFiles) {
  const folders = new Set(bundledFiles.flatMap((path) => PACKAGE_FOLDER.exec(path) ?? []));
  const sections = new Set(await Promise.all([...folders].map(describePackage)));
  return ["This program includes the following packages.\n", ...[...sections].sort()].join(`\n${RULE}\n`);
}

async function describePackage(folder) {
  const { name, version, license } = JSON.parse(await readFile(join(folder, "package.json"), "utf8"));
  const files = (await readdir(folder)).filter((file) => LICENCE_FILE.test(file)).sort();
  if (!license && files.length === 0) throw new Error(`${name} states no licence, so it cannot be bundled.`);
  const texts = await Promise.all(files.map(async (file) => (await readFile(join(folder, file), "utf8")).trim()));
  return `${[`${name} ${version}${license ? ` (${license})` : ""}`, ...texts].join("\n\n")}\n`;
}

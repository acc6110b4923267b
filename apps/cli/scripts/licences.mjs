import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * @param {string} folder An installed package.
 * @returns {string}
 */
function describePackage(folder) {
  const { name, version, license = "see its source" } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const notices = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice|copying)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
  return [`==== ${name} ${version} (${license})`, ...notices].join("\n\n");
}

/**
 * The notices that other people's code has to travel with.
 * @param {string[]} files Every file that is in the bundle.
 * @returns {string}
 */
export function describeLicences(files) {
  const folders = files.flatMap((file) => /^.*node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/.exec(file) ?? []);
  const notices = new Set([...new Set(folders)].map(describePackage));
  return `This bundle includes code from these npm packages, unchanged.\n\n${[...notices].sort().join("\n\n")}\n`;
}

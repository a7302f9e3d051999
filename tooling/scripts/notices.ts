import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { findInstalled, type Manifest, readManifest } from "./manifest.ts";

/** Tools that build or test the product, and of which no code reaches it. */
const TOOLS =
  /^(@types\/|@rekey\/(testing|typescript)$|@sveltejs\/vite-plugin|@?electron|@playwright\/|@?rol(lup|ldown)|(typescript|tsdown|vite|vitest|svelte-check|fast-check)$)/;

function bundledNames({ name, scripts, dependencies, optionalDependencies, devDependencies }: Manifest): string[] {
  // An app's own build bundles its devDependencies too, such as Svelte.
  const isBuilt = name.startsWith("@rekey/") && scripts?.build;
  const names = Object.keys({ ...dependencies, ...optionalDependencies, ...(isBuilt && devDependencies) });
  return names.filter((dependency) => !TOOLS.test(dependency));
}

function licenceText(folder: string, { license, author }: Manifest): string {
  const read = (pattern: RegExp): string =>
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && pattern.test(entry.name))
      .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim())
      .join("\n\n");
  const holder = typeof author === "object" ? author.name : author;
  return (
    read(/^(licen[cs]e|copying|notice|third.?party)/i) ||
    /^#* *licen[cs]e\b[^]*/im.exec(read(/^readme/i))?.[0] ||
    `The package has no licence file. It declares ${license ?? "no licence"}${holder ? `, by ${holder}` : ""}.`
  );
}

/** The licences of all that the bundle of the package in `folder` can hold. `outside` is installed beside it. */
export function thirdPartyNotices(folder: string, outside: string[]): string {
  const notices = new Map<string, string>();
  const folders = new Set([folder]);
  for (const current of folders) {
    const manifest = readManifest(current);
    for (const name of bundledNames(manifest)) {
      const found = !outside.includes(name) && findInstalled(name, current);
      if (found) folders.add(found);
    }
    if (manifest.name.startsWith("@rekey/")) continue;
    const title = `${manifest.name} ${manifest.version} (${manifest.license ?? "see below"})`;
    notices.set(title, `${title}\n\n${licenceText(current, manifest)}`);
  }
  const introduction = "Rekey's bundle is built from the packages below, each under its own licence.";
  return `${[introduction, ...[...notices.values()].sort()].join(`\n\n${"=".repeat(80)}\n`)}\n`;
}

import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";

type Versions = Record<string, string>;

export interface Manifest {
  name: string;
  version: string;
  description?: string;
  license?: string;
  author?: string | { name: string };
  bin?: Record<string, string>;
  files?: string[];
  scripts?: Record<string, string>;
  dependencies?: Versions;
  optionalDependencies?: Versions;
  devDependencies?: Versions;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
}

/** Where Node finds `name` from `folder`. `require.resolve` cannot tell: many packages hide their package.json. */
export function findInstalled(name: string, folder: string): string | undefined {
  const candidate = join(folder, "node_modules", name);
  if (existsSync(candidate)) return realpathSync(candidate);
  return dirname(folder) === folder ? undefined : findInstalled(name, dirname(folder));
}

export function installedVersion(name: string, folder: string): string {
  const found = findInstalled(name, folder);
  if (!found) throw new Error(`${name} is not installed for ${folder}. Run pnpm install.`);
  return readManifest(found).version;
}

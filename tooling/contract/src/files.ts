import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";

export const root = join(import.meta.dirname, "../../..");
export const OPENAPI_FILE = join(root, "docs/openapi.json");
export const RELEASED_FILE = join(root, "tooling/contract/released.json");

/** Writes a file that the format check accepts. */
export async function writeJson(path: string, value: unknown): Promise<void> {
  await writeFile(
    path,
    await format(JSON.stringify(value), { ...(await resolveConfig(path)), parser: "json" }),
  );
}

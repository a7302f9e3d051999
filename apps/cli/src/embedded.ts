import { randomBytes } from "node:crypto";
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openEmbeddedPostgres } from "@rekey/postgres";
import { OperatorError, type Settings } from "@rekey/runtime";
import type { Cleanup } from "./lifetime.ts";

function ensureDataDir({ DATA_DIR }: Settings): void {
  try {
    mkdirSync(DATA_DIR, { recursive: true, mode: 0o700 });
    writeFileSync(join(DATA_DIR, ".gitignore"), "*\n");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new OperatorError(
      `Cannot write to ${DATA_DIR} (${code}). Set DATA_DIR to a folder that this user owns.`,
    );
  }
}

/** A random secret that is made once and kept in DATA_DIR. Two commands that race get the same one. */
export function storedSecret(
  settings: Settings,
  name: string,
  make = (): string => randomBytes(32).toString("hex"),
): string {
  const file = join(settings.DATA_DIR, name);
  if (!existsSync(file)) {
    ensureDataDir(settings);
    const draft = `${file}.${process.pid}`;
    writeFileSync(draft, `${make()}\n`, { mode: 0o600, flush: true });
    try {
      linkSync(draft, file);
    } catch (error) {
      if (!existsSync(file)) throw error;
    } finally {
      rmSync(draft);
    }
  }
  return readFileSync(file, "utf8").trim();
}

export function appKey(settings: Settings): string {
  return settings.APP_KEY ?? storedSecret(settings, "app-key");
}

/** DATABASE_URL, or else the embedded database, which runs until `cleanup`. */
export async function databaseUrl(
  settings: Settings,
  cleanup: Cleanup,
  { keepAlive = false } = {},
): Promise<string> {
  if (settings.DATABASE_URL) return settings.DATABASE_URL;
  ensureDataDir(settings);
  const postgres = await openEmbeddedPostgres(settings.DATA_DIR, { keepAlive });
  cleanup.add(postgres.release);
  return postgres.url;
}

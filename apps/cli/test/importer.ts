import { readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { type Database, migrate, openDatabase } from "@rekey/api";
import { createTestDatabase, type TestDatabase } from "@rekey/testing";
import { afterAll, beforeAll, beforeEach } from "vitest";
import type { ImportOptions } from "../src/users/import/options.ts";
import { runImport } from "../src/users/import/run.ts";

export const fixture = (name: string) =>
  readFileSync(new URL(`../src/users/import/fixtures/${name}`, import.meta.url), "utf8");

export function inChunks(content: string | Buffer, size: number) {
  const bytes = Buffer.from(content);
  const count = Math.ceil(bytes.length / size);
  return Readable.from(
    Array.from({ length: count }, (_, index) => bytes.subarray(index * size, (index + 1) * size)),
  );
}

/** The importer, in this process, on a real database that is empty at the start of each test. */
export function useImporter() {
  let database: TestDatabase;
  let db: Database;
  const clear = () => database.query("delete from users");
  beforeAll(async () => {
    database = await createTestDatabase();
    await migrate(database.url);
    db = openDatabase(database.url);
  });
  beforeEach(async () => void (await clear()));
  afterAll(async () => {
    await db.close();
    await database.close();
  });

  return {
    clear,
    db: () => db,
    query: (text: string, values?: unknown[]) => database.query(text, values),
    users: (columns = "email") =>
      database.query(`select ${columns} from users order by email_key collate "C"`),

    /** `options.passwords` is the second file's content. */
    async run(content: string | Buffer, options: ImportOptions = {}) {
      const badRows: string[] = [];
      const result = await runImport(db, {
        accounts: { name: "users", bytes: inChunks(content, 65_536) },
        passwords: options.passwords
          ? { name: "passwords", bytes: inChunks(options.passwords, 65_536) }
          : undefined,
        options,
        signal: new AbortController().signal,
        onBadRow: (message) => badRows.push(message),
      });
      return { ...result, badRows };
    },
  };
}

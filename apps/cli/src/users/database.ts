import { type Database, migrate, openMigratedDatabase } from "@rekey/api";
import type { Settings } from "@rekey/runtime";
import { databaseUrl } from "../embedded.ts";
import { withCleanup } from "../lifetime.ts";

/** Runs `work` on the database. The embedded one is migrated first; an operator's is theirs to migrate. */
export function withDatabase<T>(settings: Settings, work: (db: Database) => Promise<T>): Promise<T> {
  return withCleanup(async (cleanup) => {
    const url = await databaseUrl(settings, cleanup);
    if (!settings.DATABASE_URL) await migrate(url);
    const db = await openMigratedDatabase(url);
    cleanup.add(db.close);
    return work(db);
  });
}

import { migrate } from "@rekey/api";
import type { Settings } from "@rekey/runtime";
import { databaseUrl } from "./embedded.ts";
import { withCleanup } from "./lifetime.ts";

export async function runMigrate(settings: Settings): Promise<void> {
  const applied = await withCleanup(async (cleanup) => migrate(await databaseUrl(settings, cleanup)));
  console.log(applied.length > 0 ? `Applied ${applied.join(", ")}.` : "The database is up to date.");
}

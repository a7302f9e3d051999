import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

export const root = join(import.meta.dirname, "..", "..");

/** Runs turbo's build. Standard input and output stay untouched, for the command that follows. */
export function buildQuietly(): void {
  if (!existsSync(join(root, "apps/cli/dist")))
    console.error("Building Rekey. This takes a moment the first time.");
  const turbo = createRequire(import.meta.url).resolve("turbo");
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [turbo, "run", "build", "--output-logs=errors-only"],
    {
      cwd: root,
      env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" },
      stdio: ["ignore", "pipe", "pipe"],
      encoding: "utf8",
    },
  );
  if (status === 0) return;
  console.error(stdout, stderr);
  process.exit(1);
}

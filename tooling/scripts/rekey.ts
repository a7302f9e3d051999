// `pnpm start` and `pnpm rekey`: builds what is stale, then runs the command in the caller's folder.
import { buildQuietly } from "./build.ts";

await buildQuietly();
process.chdir(process.env.INIT_CWD ?? ".");
await import(new URL("../../apps/cli/bin/rekey.js", import.meta.url).href);

// `pnpm package`: builds what is stale, then writes the two tarballs.
import { join } from "node:path";
import { buildQuietly, root } from "./build.ts";
import { packClient, packServer } from "./pack.ts";

await buildQuietly();
for (const pack of [packServer, packClient]) console.log(await pack(join(root, "dist")));

// `pnpm openapi`
import { contracts } from "@rekey/contracts";
import { OPENAPI_FILE, writeJson } from "./files.ts";
import { describeApi } from "./openapi.ts";

await writeJson(OPENAPI_FILE, describeApi(contracts));
console.log(`Wrote ${OPENAPI_FILE}`);

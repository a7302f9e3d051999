import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { makeTempDir, runRekey } from "@rekey/testing";
import { expect, onTestFinished, test } from "vitest";
import { findBreaks } from "./breaks.ts";
import { RELEASED_FILE } from "./files.ts";
import { takeSnapshot } from "./snapshot.ts";

const current = takeSnapshot();

async function recordOver(settings: string[]) {
  const dir = await makeTempDir();
  onTestFinished(dir.remove);
  const file = join(dir.path, "released.json");
  const before = JSON.stringify({ ...current, names: { setting: settings } });
  await writeFile(file, before);
  const result = await runRekey([file], {
    command: [process.execPath, join(import.meta.dirname, "record.ts")],
  });
  return { ...result, before, after: await readFile(file, "utf8") };
}

test("nothing that was released is broken", async () => {
  expect(findBreaks(JSON.parse(await readFile(RELEASED_FILE, "utf8")), current)).toEqual([]);
});

test("the snapshot covers the client's types and options, not only its functions", () => {
  expect(current.names["client export"]).toEqual(expect.arrayContaining(["createRekeyClient", "RekeyError"]));
  expect(current.names["client option"]).toContain("serviceKey");
});

test("a release that only adds is recorded", async () => {
  const { code, after } = await recordOver(["PORT"]);
  expect(code).toBe(0);
  expect(JSON.parse(after)).toEqual(current);
});

test("a release that breaks the last one is not recorded", async () => {
  const { code, stderr, before, after } = await recordOver(["PORT", "GONE"]);
  expect(code).toBe(1);
  expect(stderr).toContain("setting GONE was removed");
  expect(after).toBe(before);
});

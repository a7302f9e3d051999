import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createTestDatabase, makeTempDir, runRekey } from "@rekey/testing";
import { expect, onTestFinished, test } from "vitest";

const page = readFileSync(new URL("../../../docs/migrating.md", import.meta.url), "utf8");

test("every sample in docs/migrating.md prints what the page shows", async () => {
  const [dir, database] = await Promise.all([makeTempDir(), createTestDatabase()]);
  onTestFinished(async () => void (await Promise.all([dir.remove(), database.close()])));
  const options = { cwd: dir.path, env: { DATABASE_URL: database.url } };
  await runRekey(["migrate"], options);

  for (const [, name, content] of page.matchAll(/`([\w.]+)`:\n\n```csv\n([^`]+)```/g)) {
    writeFileSync(join(dir.path, name), content);
  }
  const samples = [...page.matchAll(/^\$ rekey (.+)\n((?:[^$`].*\n)*)/gm)];
  expect(samples.length).toBeGreaterThan(4);
  for (const [, command, shown] of samples) {
    const { stdout, stderr, code } = await runRekey(command.split(" "), options);
    expect(stderr + stdout).toBe(shown);
    expect(code).toBe(shown.includes("Nothing was stored") ? 1 : 0);
  }

  expect(statSync(join(dir.path, "accounts.jsonl")).mode & 0o077).toBe(0);
  expect(await database.query("select name, created_at from users where email = 'four@example.org'")).toEqual(
    [{ name: "Sample Four", created_at: new Date("2024-02-01T08:30:00Z") }],
  );
});

test("docs/migrating.md names every flag of the import", async () => {
  const flags = (await runRekey(["users", "import", "--help"])).stdout.match(/(?<=^ {2})--[a-z-]+/gm);
  expect(page.match(/(?<=^\| `)--[a-z-]+/gm)).toEqual(flags);
});

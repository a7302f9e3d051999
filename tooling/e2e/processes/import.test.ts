import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createRekeyClient } from "@rekey/client";
import { makeTempDir, runRekey, uniqueIp } from "@rekey/testing";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { type Product, startProduct } from "../src/product.ts";

const FIXTURES = join(import.meta.dirname, "../../../apps/cli/src/users/import/fixtures");
const SERVICE_KEY = "a-service-key-for-tests-0123456789abcdef";
const SAMPLES = [
  "laravel-users.csv",
  "django-dumpdata.json",
  "mixed-hashes.jsonl",
  "supabase-users.csv",
  "auth0-users.csv --passwords auth0-hashes.jsonl",
  "better-auth-user.csv --passwords better-auth-account.csv",
];
const DISABLED = /^(?:nine|auth0\.blocked|supabase\.banned|better\.banned)@/;
const people = readFileSync(join(FIXTURES, "passwords.csv"), "utf8")
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split(","));

let product: Product;

beforeAll(async () => {
  product = await startProduct({ env: { SERVICE_KEY } });
  for (const sample of SAMPLES) {
    const imported = await runRekey(["users", "import", ...sample.split(" ")], {
      ...product.options,
      cwd: FIXTURES,
    });
    expect(imported).toMatchObject({ code: 0, stderr: "" });
  }
});
afterAll(() => product.stop());

function signIn(email, password) {
  const client = createRekeyClient({
    url: product.apiUrl,
    serviceKey: SERVICE_KEY,
    visitor: { ip: uniqueIp() },
  });
  return client.auth.login.mutate({ email, password });
}

async function hashOf(email) {
  return (await product.query("select password_hash from users where email = $1", [email]))[0].password_hash;
}

test.concurrent.each(people.filter(([email]) => !DISABLED.test(email)))(
  "%s signs in with the old password, and is rehashed",
  async (email, password) => {
    expect(await hashOf(email)).not.toMatch(/^c2NyeXB0/);
    expect((await signIn(email, password)).user.email).toBe(email);
    expect(await hashOf(email)).toMatch(/^c2NyeXB0/);
  },
);

// These passwords are not ASCII, are longer than bcrypt reads, and are changed by NFKC.
test.each(people.filter(([email]) => /^(?:Two|four|better\.one)\b/.test(email)))(
  "%s signs in with the same password after the rehash",
  async (email, password) => {
    if (!(await hashOf(email)).startsWith("c2NyeXB0")) await signIn(email, password);
    expect((await signIn(email, password)).user.email).toBe(email);
  },
);

test.concurrent.each(people.filter(([email]) => DISABLED.test(email)))(
  "%s stays disabled",
  async (email, password) => {
    await expect(signIn(email, password)).rejects.toThrow("do not match");
    const reasons = "select reason from events where email = $1 and kind = 'sign_in_failed'";
    expect(await product.query(reasons, [email])).toEqual([{ reason: "disabled" }]);
  },
);

test("no imported column makes anyone staff", async () => {
  expect(await product.query("select email from staff join users on id = user_id where not demo")).toEqual(
    [],
  );
});

test("a running Rekey's export moves whole into one that has never been started", async () => {
  const dir = await makeTempDir();
  onTestFinished(dir.remove);
  const stopped = { cwd: dir.path, env: { DATA_DIR: join(dir.path, "data") } };
  const { stdout: exported } = await runRekey(["users", "export"], product.options);
  expect(exported).toMatch(/"email":"demo@example.org".*"demo":true/);

  expect(await runRekey(["users", "import", "-"], { ...stopped, stdin: exported })).toMatchObject({
    code: 0,
  });
  expect((await runRekey(["users", "export"], stopped)).stdout).toBe(exported);
});

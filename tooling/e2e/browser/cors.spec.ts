import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { build } from "tsdown";
import { REPOSITORY } from "../src/outside.ts";
import { startProduct } from "../src/product.ts";

// One page server is two origins: the API allows it as localhost, and not as 127.0.0.1.
let rekey, pages, allowed, refused;

test.beforeAll(async () => {
  const { bundles } = await build({
    config: false,
    cwd: join(REPOSITORY, "packages/client"),
    entry: "src/index.ts",
    platform: "browser",
    format: "iife",
    globalName: "Rekey",
    deps: { alwaysBundle: [/./], onlyBundle: false },
    dts: false,
    write: false,
    clean: false,
    logLevel: "warn",
  });
  pages = createServer((request, response) => {
    const isScript = request.url === "/client.js";
    response.setHeader("content-type", isScript ? "text/javascript" : "text/html");
    response.end(isScript ? bundles[0].chunks[0].code : '<!doctype html><script src="/client.js"></script>');
  });
  await once(pages.listen(0, "127.0.0.1"), "listening");
  [allowed, refused] = ["localhost", "127.0.0.1"].map((host) => `http://${host}:${pages.address().port}`);
  rekey = await startProduct({ env: { CORS_ORIGINS: `https://app.example.org, ${allowed}` } });
});

test.afterAll(async () => {
  pages?.close();
  await rekey?.stop();
});

test("a page of an allowed origin signs in, and reads typed errors", async ({ page }) => {
  const { id, email, name, password } = await rekey.account();
  await page.goto(allowed);
  const seen = await page.evaluate(
    async ([url, email, password]) => {
      const { createRekeyClient, fieldErrors, retryAfterSeconds } = window.Rekey;
      const { token } = await createRekeyClient({ url }).auth.login.mutate({ email, password });
      const client = createRekeyClient({ url, token, requestId: "from-a-page" });
      await client.passwordReset.requestForSelf.mutate();
      const error = await client.passwordReset.requestForSelf.mutate().catch((thrown) => thrown);
      return [await client.auth.me.query(), fieldErrors(error), retryAfterSeconds(error)];
    },
    [rekey.apiUrl, email, password],
  );
  expect(seen).toEqual([
    { id, email, name },
    { email: ["Please wait before retrying."] },
    expect.any(Number),
  ]);
});

async function expectSignInBlocked(page, options = {}) {
  const { id, email, password } = await rekey.account();
  const blocked = page.waitForEvent("console", (line) => line.text().includes("blocked by CORS policy"));
  const seen = await page.evaluate(
    ([options, input]) =>
      window.Rekey.createRekeyClient(options)
        .auth.login.mutate(input)
        .catch((error) => ({ isRekeyError: window.Rekey.isRekeyError(error), hasData: Boolean(error.data) })),
    [
      { url: rekey.apiUrl, ...options },
      { email, password },
    ],
  );
  await blocked;
  expect(seen).toEqual({ isRekeyError: true, hasData: false });
  expect(await rekey.query("select from sessions where user_id = $1", [id])).toEqual([]);
}

test("a page of any other origin is refused, and signs nobody in", async ({ page }) => {
  await page.goto(refused);
  await expectSignInBlocked(page);
});

test("a service key does not work from a page, even an allowed one", async ({ page }) => {
  await page.goto(allowed);
  await expectSignInBlocked(page, { serviceKey: "a-key-that-was-put-in-a-page" });
});

import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { mailedLinks } from "../src/product.ts";
import { result, test } from "./console-fixtures.ts";
import { expect, expectAccessible, signIn } from "./fixtures.ts";

async function act(desk: Page, key: string, label: string, outcome: string) {
  await expect(desk.getByRole("button", { name: label })).toBeEnabled();
  await desk.keyboard.press(key);
  await desk.getByRole("alertdialog").getByRole("button", { name: label }).press("Enter");
  await expect(result(desk)).toContainText(outcome);
}

test("each action on an account has its effect and its audit entry", async ({ page, desk, rekey, staff }) => {
  test.slow();
  const account = await rekey.account({ name: "<b>Markup</b> Person" });
  const { email, password } = account;
  const trySignIn = async () =>
    (
      await page.request.post("/login", {
        data: { email, password },
        headers: { accept: "application/json" },
      })
    ).status();
  const expectSignedOut = async () => {
    await page.goto("/app");
    await expect(page).toHaveURL(/\/login/);
  };
  await signIn(page, account);

  await desk.keyboard.type("markup</b>");
  await desk.keyboard.press("Enter");
  await expect(desk.getByRole("row", { name: email })).toContainText(account.name);
  await desk.keyboard.press("ArrowDown");
  await desk.keyboard.press("Enter");
  await expect(desk.getByRole("region", { name: "Sessions" })).toContainText("Chrome on");
  await expectAccessible(desk);

  // Enter alone never confirms what does harm.
  await desk.keyboard.press("d");
  await expectAccessible(desk);
  await desk.keyboard.press("Enter");
  await expect(desk.getByRole("alertdialog")).toHaveCount(0);

  await act(desk, "e", "End sessions", "signed out everywhere");
  await expectSignedOut();

  await act(desk, "s", "Send reset link", "on its way");
  const [link] = await mailedLinks(rekey.inboxUrl, email);
  await act(desk, "v", "Revoke link", "no longer works");
  await page.goto(link);
  await expect(page.getByLabel("New password")).toHaveCount(0);

  expect(await trySignIn()).toBe(200);
  await act(desk, "d", "Disable account", "is disabled");
  await expectSignedOut();
  expect(await trySignIn()).toBe(422);
  await act(desk, "d", "Enable account", "is enabled");
  expect(await trySignIn()).toBe(200);

  await act(desk, "q", "Require reset", "password no longer works");
  await expectSignedOut();
  expect(await trySignIn()).toBe(422);
  expect(await mailedLinks(rekey.inboxUrl, email, { count: 2 })).toHaveLength(2);

  await desk.getByRole("link", { name: "Audit entries" }).click();
  await expect(desk.getByRole("row").filter({ hasText: staff.email })).toContainText([
    "Required a reset",
    "Enabled the account",
    "Disabled the account",
    "Revoked the link",
    "Sent a reset link",
    "Ended the sessions",
    "Viewed an account",
  ]);
  await expectAccessible(desk);

  await desk.getByLabel("What").selectOption("Disabled the account");
  await expect(desk.getByRole("row")).toHaveCount(2);
  const download = desk.waitForEvent("download");
  await desk.getByRole("button", { name: "Export CSV" }).click();
  const lines = (await readFile(await (await download).path(), "utf8")).trim().split("\r\n");
  expect(lines.slice(1)).toEqual([expect.stringContaining(`"${staff.email}","disable","${email}"`)]);
});

test("a long list is paged from the keyboard, and a new search starts at its first page", async ({
  desk,
  rekey,
}) => {
  await rekey.query(
    `insert into users (id, email, email_key, name, created_at)
     select gen_random_uuid(), address, address, 'Paged', now()
     from generate_series(101, 160) n, concat('paged', n, '@example.org') address`,
  );
  await desk.keyboard.press("Escape");
  await desk.keyboard.press("2");
  await desk.getByLabel("Search accounts").fill("paged");
  await expect(desk.getByRole("row", { name: "Paged" })).toHaveCount(50);
  await expect(desk).toHaveURL(/query=paged/);
  await desk.keyboard.press("Escape");
  await desk.keyboard.press("n");
  await expect(desk.getByRole("row", { name: "Paged" })).toHaveCount(10);
  await desk.keyboard.press("/");
  await desk.keyboard.type("paged101");
  await expect(desk.getByRole("row", { name: "Paged" })).toHaveText([/paged101@/]);
  await expectAccessible(desk);

  await desk.keyboard.press("Escape");
  await desk.keyboard.press("?");
  await expect(desk.getByRole("dialog", { name: "Keyboard shortcuts" })).toBeVisible();
  await expectAccessible(desk);
});

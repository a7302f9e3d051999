import { defineConfig } from "@playwright/test";
import { ensureBrowser } from "./src/browser.ts";

export default defineConfig({
  testDir: "browser",
  testMatch: "**/*.spec.ts",
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 60_000,
  maxFailures: 4,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    launchOptions: {
      executablePath: ensureBrowser(),
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
      ],
    },
  },
});

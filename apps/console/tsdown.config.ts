import { defineConfig, type UserConfig } from "tsdown";

const shell: UserConfig = {
  outDir: "dist/shell",
  platform: "node",
  fixedExtension: false,
  dts: false,
  logLevel: "warn",
  deps: { neverBundle: ["electron"], onlyBundle: false },
};

export default defineConfig([
  { ...shell, entry: "src/shell/main.ts" },
  // A sandboxed preload script cannot be an ES module.
  { ...shell, entry: "src/shell/preload.ts", format: "cjs" },
]);

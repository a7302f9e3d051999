import { svelte } from "@sveltejs/vite-plugin-svelte";
import { defineConfig } from "vite";

export default defineConfig({
  root: "src/renderer",
  // The same files are served at /console/ and at app://console/.
  base: "./",
  plugins: [svelte({ configFile: false })],
  build: { outDir: "../../dist/renderer", emptyOutDir: true, assetsInlineLimit: 0 },
});

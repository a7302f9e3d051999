// npm runs this when it installs Rekey from a git URL. Plain JavaScript, because npm's Node may be old.
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";

const root = process.cwd();

/** Works in a copy, because pnpm cannot use the node_modules that npm has made here. */
function buildInCopy() {
  const { packageManager, files } = JSON.parse(readFileSync("package.json", "utf8"));
  const copy = mkdtempSync(join(tmpdir(), "rekey-build-"));
  const run = (command) => execSync(command, { cwd: copy, stdio: ["ignore", 2, 2] });
  try {
    cpSync(root, copy, { recursive: true, filter: (path) => basename(path) !== "node_modules" });
    run(`npx -y ${packageManager} package`);
    run("tar -xzf dist/rekey.tgz -C dist");
    for (const file of files) cpSync(join(copy, "dist/package", file), join(root, file), { recursive: true });
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

const pnpmIsInstalling = process.env.npm_config_user_agent?.startsWith("pnpm/");
// npm runs `prepare` twice: after installing the clone's dependencies, and before packing it.
if (!pnpmIsInstalling && !existsSync("apps/cli/dist")) buildInCopy();

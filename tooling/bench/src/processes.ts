import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { waitFor } from "@rekey/testing";

export interface Server {
  pid: number;
  stop: () => Promise<void>;
}

let started = 0;

/** Starts a Node program that logs to a file, as a service would, and waits until it says "ready". */
export async function startServer(dir: string, args: string[], env: Record<string, string>): Promise<Server> {
  const logFile = join(dir, `server-${started++}.log`);
  const log = openSync(logFile, "a");
  const child = spawn(process.execPath, args, {
    cwd: dir,
    env: { NODE_ENV: "production", ...env },
    stdio: ["ignore", log, log],
  });
  closeSync(log);
  const exited = once(child, "exit");
  await waitFor(args.join(" "), () => {
    const output = readFileSync(logFile, "utf8");
    if (child.exitCode !== null) throw new Error(output);
    return /\bready\b/.test(output);
  });
  return {
    pid: child.pid ?? 0,
    async stop() {
      child.kill();
      await exited;
    },
  };
}

/** Resident memory, in millions of bytes. */
export async function memoryMb(pid: number): Promise<number> {
  const { stdout } = await promisify(execFile)("ps", ["-o", "rss=", "-p", String(pid)]);
  return (Number(stdout) * 1024) / 1e6;
}

import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { SafeStorage } from "electron";
import { z } from "zod";

export const SMALLEST_WINDOW = { width: 720, height: 520 };

const windowSize = z.object({
  width: z.int().min(SMALLEST_WINDOW.width),
  height: z.int().min(SMALLEST_WINDOW.height),
  maximized: z.boolean(),
});
type WindowSize = z.infer<typeof windowSize>;

const savedState = z.object({
  server: z.url().nullable().catch(null),
  sealedToken: z.base64().nullable().catch(null),
  window: windowSize.catch({ width: 1240, height: 820, maximized: false }),
});
type Saved = z.infer<typeof savedState>;

type Vault = Pick<
  SafeStorage,
  "isAsyncEncryptionAvailable" | "encryptStringAsync" | "decryptStringAsync" | "getSelectedStorageBackend"
>;

export interface Store {
  readonly server: string | null;
  readonly token: string | null;
  readonly window: WindowSize;
  /** Also forgets the token, which must never reach another server. */
  setServer: (server: string | null) => void;
  setToken: (token: string | null) => Promise<void>;
  setWindow: (size: WindowSize) => void;
}

function read(file: string): Saved {
  try {
    return savedState.parse(JSON.parse(readFileSync(file, "utf8")));
  } catch {
    return savedState.parse({});
  }
}

/** Without a keyring, Linux "encrypts" with a fixed key. The token then stays in memory. */
async function canProtect(vault: Vault, platform: string): Promise<boolean> {
  const available = await vault.isAsyncEncryptionAvailable();
  return available && (platform !== "linux" || vault.getSelectedStorageBackend() !== "basic_text");
}

/** What the shell remembers between runs. A damaged file costs only a new sign-in. */
export async function openStore(file: string, vault: Vault, platform: string): Promise<Store> {
  let saved = read(file);
  let token: string | null = null;
  if (saved.sealedToken) {
    const opened = await vault.decryptStringAsync(Buffer.from(saved.sealedToken, "base64")).catch(() => null);
    token = opened?.result ?? null;
  }

  function save(change: Partial<Saved>): void {
    saved = { ...saved, ...change };
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.new`, JSON.stringify(saved), { mode: 0o600 });
    renameSync(`${file}.new`, file);
  }

  return {
    get server() {
      return saved.server;
    },
    get token() {
      return token;
    },
    get window() {
      return saved.window;
    },
    setServer(server) {
      token = null;
      save({ server, sealedToken: null });
    },
    async setToken(next) {
      token = next;
      const sealed =
        next && (await canProtect(vault, platform))
          ? await vault.encryptStringAsync(next).catch(() => null)
          : null;
      // The keyring may have kept the user waiting, and they may have signed out since.
      if (token === next) save({ sealedToken: sealed?.toString("base64") ?? null });
    },
    setWindow: (window) => save({ window }),
  };
}

import { createRekeyClient } from "@rekey/client";
import type { SiteSettings } from "./visit.ts";

const TIMEOUT_MS = 5000;

/** The site can serve only while the API is ready and accepts its service key. */
export async function isApiReady({ API_URL, SERVICE_KEY }: SiteSettings): Promise<boolean> {
  try {
    const [response] = await Promise.all([
      fetch(`${API_URL}/readyz`, { method: "HEAD", signal: AbortSignal.timeout(TIMEOUT_MS) }),
      createRekeyClient({ url: API_URL, serviceKey: SERVICE_KEY, timeoutMs: TIMEOUT_MS }).site.config.query(),
    ]);
    return response.ok;
  } catch {
    return false;
  }
}

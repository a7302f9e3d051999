const LOOPBACK_NAMES = ["localhost", "127.0.0.1", "[::1]"];

/** Whether a POST came from our own pages, or from a program that is no browser. */
export function isFromThisSite(headers: Headers, appUrl: string): boolean {
  const origin = headers.get("origin");
  if (origin === null) return !["cross-site", "same-site"].includes(headers.get("sec-fetch-site") ?? "");
  const { protocol, hostname, port } = new URL(appUrl);
  const names = LOOPBACK_NAMES.includes(hostname) ? LOOPBACK_NAMES : [hostname];
  return names.some((name) => origin === `${protocol}//${name}${port && `:${port}`}`);
}

import type { RequestEvent } from "@sveltejs/kit";

type CookieName = "session" | "flash" | "intended";
type Event = Pick<RequestEvent, "cookies" | "locals">;

/** The API decides when a session ends. Its cookie only has to last as long, and browsers allow 400 days. */
const maxAgeSeconds: Record<CookieName, number> = { session: 365 * 86_400, flash: 60, intended: 3600 };

function describe({ locals }: Event, name: CookieName): [string, { path: "/"; secure: boolean }] {
  const secure = locals.visit.settings.APP_URL.startsWith("https:");
  // The prefix stops a sibling subdomain from planting the cookie.
  return [`${secure ? "__Host-" : ""}rekey_${name}`, { path: "/", secure }];
}

export function readCookie(event: Event, name: CookieName): string | undefined {
  return event.cookies.get(describe(event, name)[0]);
}

export function writeCookie(event: Event, name: CookieName, value: string): void {
  const [fullName, options] = describe(event, name);
  event.cookies.set(fullName, value, {
    ...options,
    httpOnly: true,
    sameSite: "lax",
    maxAge: maxAgeSeconds[name],
  });
}

/** Reads a cookie and deletes it. */
export function takeCookie(event: Event, name: CookieName): string | undefined {
  const value = readCookie(event, name);
  if (value !== undefined) event.cookies.delete(...describe(event, name));
  return value;
}

import { siteConfig } from "#lib/server/api.ts";
import { takeFlash } from "#lib/server/flash.ts";
import type { LayoutServerLoad } from "./$types";

export const load = (async (event) => ({
  config: await siteConfig(event.locals),
  user: event.locals.user,
  flash: takeFlash(event),
})) satisfies LayoutServerLoad;

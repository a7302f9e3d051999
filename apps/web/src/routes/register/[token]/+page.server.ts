import { isDead, readLink } from "#lib/server/link.ts";
import type { PageServerLoad } from "./$types";

export const load = (async ({ params, url, locals }) => {
  const link = readLink(params.token, url.searchParams);
  return { link, dead: await isDead(link, (input) => locals.api.signup.check.mutate(input)) };
}) satisfies PageServerLoad;

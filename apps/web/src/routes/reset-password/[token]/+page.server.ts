import { emailKey } from "@rekey/contracts";
import { isDead, readLink } from "#lib/server/link.ts";
import type { PageServerLoad } from "./$types";

export const load = (async ({ params, url, locals: { api, user } }) => {
  const link = readLink(params.token, url.searchParams);
  return {
    link,
    dead: await isDead(link, (input) => api.passwordReset.check.mutate(input)),
    ownLink: Boolean(user && emailKey(user.email) === emailKey(link.email)),
  };
}) satisfies PageServerLoad;

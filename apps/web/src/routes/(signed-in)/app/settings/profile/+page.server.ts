import type { PageServerLoad } from "./$types";

export const load = (async ({ locals }) => {
  const { sessions } = await locals.api.account.sessions.query();
  return { sessions: sessions.toSorted((a, b) => Number(b.current) - Number(a.current)), nowMs: Date.now() };
}) satisfies PageServerLoad;

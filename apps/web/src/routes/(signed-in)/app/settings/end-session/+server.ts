import { PROFILE } from "#lib/paths.ts";
import { form } from "#lib/server/form.ts";

export const POST = form({
  fields: ["id"],
  page: PROFILE,
  submit: async (values, { locals }) => ({
    ...(await locals.api.account.endSession.mutate(values)),
    next: PROFILE,
  }),
});

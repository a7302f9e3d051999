import { PROFILE } from "#lib/paths.ts";
import { form } from "#lib/server/form.ts";

export const POST = form({
  fields: ["name"],
  page: PROFILE,
  submit: async (values, { locals }) => ({
    ...(await locals.api.account.updateName.mutate(values)),
    next: PROFILE,
  }),
});

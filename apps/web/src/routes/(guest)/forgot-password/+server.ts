import { form } from "#lib/server/form.ts";

export const POST = form({
  fields: ["email"],
  page: "/forgot-password",
  submit: async (values, { locals }) => ({
    ...(await locals.api.passwordReset.request.mutate(values)),
    next: "/forgot-password",
  }),
});

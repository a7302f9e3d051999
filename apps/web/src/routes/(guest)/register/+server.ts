import { form } from "#lib/server/form.ts";

export const POST = form({
  fields: ["email"],
  page: "/register",
  submit: async (values, { locals }) => ({
    ...(await locals.api.signup.request.mutate(values)),
    next: "/register",
  }),
});

import { form } from "#lib/server/form.ts";
import { linkPage } from "#lib/server/link.ts";

export const POST = form({
  fields: ["token", "email", "name", "password", "password_confirmation"],
  page: (values) => linkPage("/register", values),
  async submit(values, { locals }) {
    const { message, token } = await locals.api.signup.complete.mutate(values);
    // This browser's cookie is about to be replaced, which would leave its old session running unseen.
    if (locals.user) await locals.api.auth.logout.mutate().catch(() => undefined);
    return { message, token, next: "/app" };
  },
});

import { redirect, type RequestHandler } from "@sveltejs/kit";
import { PROFILE } from "#lib/paths.ts";
import { form } from "#lib/server/form.ts";
import { linkPage } from "#lib/server/link.ts";

export const GET: RequestHandler = () => redirect(303, "/forgot-password");

export const POST = form({
  fields: ["token", "email", "password", "password_confirmation"],
  page: (values) => linkPage("/reset-password", values),
  submit: async (values, { locals }) => ({
    ...(await locals.api.passwordReset.complete.mutate(values)),
    next: locals.user ? PROFILE : "/login",
  }),
});

import { redirect } from "@sveltejs/kit";
import type { LayoutServerLoad } from "./$types";

export const load = (({ locals }) => ({
  user: locals.user ?? redirect(303, "/login"),
})) satisfies LayoutServerLoad;

import { redirect, type RequestHandler } from "@sveltejs/kit";

export const GET: RequestHandler = ({ locals }) => redirect(303, locals.user ? "/app" : "/login");

import { redirect, type RequestHandler } from "@sveltejs/kit";
import { PROFILE } from "#lib/paths.ts";

export const GET: RequestHandler = () => redirect(303, PROFILE);

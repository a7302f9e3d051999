import type { RequestEvent } from "@sveltejs/kit";
import { z } from "zod";
import { takeCookie, writeCookie } from "./cookies.ts";

const flashSchema = z.object({
  message: z.string().optional(),
  errors: z.record(z.string(), z.array(z.string())).default({}),
  /** What was typed, to put back in the form. Never a password or a token. */
  old: z.object({ email: z.string(), name: z.string() }).partial().default({}),
});

/** What a form's result tells the next page, once. */
export type Flash = z.output<typeof flashSchema>;

export function setFlash(event: RequestEvent, flash: z.input<typeof flashSchema>): void {
  writeCookie(event, "flash", Buffer.from(JSON.stringify(flash)).toString("base64url"));
}

export function takeFlash(event: RequestEvent): Flash {
  try {
    // A stray request, such as a browser's look for an icon, must not use the message up.
    const cookie = event.route.id ? takeCookie(event, "flash") : undefined;
    return flashSchema.parse(cookie ? JSON.parse(Buffer.from(cookie, "base64url").toString()) : {});
  } catch {
    return flashSchema.parse({});
  }
}

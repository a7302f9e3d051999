import { z } from "zod";
import { countCodePoints, limits } from "./limits.ts";

const ATOM = "[\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]+";
const LABEL = "[\\p{L}\\p{M}\\p{N}-]+";
const ADDRESS = new RegExp(`^${ATOM}(?:\\.${ATOM})*@${LABEL}(?:\\.${LABEL})+$`, "u");
/** Control characters, line breaks, halves of surrogate pairs, and marks that reorder the text around them. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/u;

function text(field: string): z.ZodString {
  return z.string({
    error: ({ input }) => `The ${field} field ${input == null ? "is required" : "must be a string"}.`,
  });
}

function required(field: string): z.core.$ZodCheck<string> {
  return z.minLength(1, { error: `The ${field} field is required.`, abort: true });
}

function atMost(field: string, length: number): z.core.$ZodCheck<string> {
  // Normalising takes quadratic time on a long run of accents, so the raw length is checked first.
  return z.refine<string>(
    (value) => value.length <= length * 4 && countCodePoints(value.normalize("NFC")) <= length,
    { error: `The ${field} field must not be greater than ${length} characters.`, abort: true },
  );
}

/** An address as its owner spells it. Mail goes to this spelling; comparisons use `emailKey`. */
export const email = text("email")
  .trim()
  .check(required("email"), atMost("email", limits.emailLength))
  .normalize("NFC")
  .refine((value) => ADDRESS.test(value), "The email field must be a valid email address.")
  .meta({ format: "idn-email", maxLength: limits.emailLength });

/** The one form in which addresses are compared, indexed and counted. */
export function emailKey(address: string): string {
  // A capital sigma has two lower-case forms, chosen by its place in the word.
  return address.trim().toLowerCase().replaceAll("ς", "σ").normalize("NFC");
}

export const name = text("name")
  .trim()
  .check(required("name"), atMost("name", limits.nameLength))
  .normalize("NFC")
  .refine((value) => !UNPRINTABLE.test(value), "The name field must not contain control characters.")
  .meta({ maxLength: limits.nameLength });

/** A password exactly as typed: imported hashes were made without normalising. */
export function passwordField(field: string): z.ZodString {
  return text(field)
    .check(required(field), atMost(field, limits.passwordLength))
    .refine(
      (value) => value.isWellFormed() && !value.includes("\0"),
      `The ${field} field contains a character that cannot be typed.`,
    )
    .meta({ format: "password", maxLength: limits.passwordLength });
}

export const password = passwordField("password");

/** The fields of every form that sets a password. */
export const newPassword = { password, password_confirmation: passwordField("password confirmation") };

/** Any short text passes, so that a damaged token gets the same answer as a wrong one. */
export const linkToken = text("token").check(atMost("token", 256)).meta({ maxLength: 256 });

export const timestamp = z.iso.datetime();

export const user = z.object({ id: z.uuid(), email: z.string(), name: z.string() });
export type User = z.infer<typeof user>;

export const message = z.object({ message: z.string() });

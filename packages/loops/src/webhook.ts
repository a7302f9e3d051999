import { Webhook, WebhookVerificationError } from "standardwebhooks";
import { z } from "zod";

const storableText = z
  .string()
  .max(1000)
  .regex(/^[^\0\p{Cs}]+$/u);

const mailWebhook = z.object({
  eventName: z.enum([
    "transactional.email.sent",
    "email.delivered",
    "email.softBounced",
    "email.hardBounced",
    "email.spamReported",
  ]),
  /** In seconds. */
  eventTime: z.number().min(0).max(1e11),
  contactIdentity: z.object({ email: storableText }),
  email: z.object({ id: storableText }),
  transactionalId: storableText,
});
export type MailWebhook = z.infer<typeof mailWebhook>;

export type ParsedWebhook =
  | { outcome: "mail"; event: MailWebhook }
  /** Signed by Loops, but about a campaign, a contact or a test. */
  | { outcome: "unrelated" }
  | { outcome: "refused"; message: string };

/** Checks the signature and the age (five minutes at most) of a webhook, then reads it. */
export function parseWebhook(secret: string, headers: Record<string, string>, body: Buffer): ParsedWebhook {
  let payload: unknown;
  try {
    payload = new Webhook(secret).verify(body, headers);
  } catch (error) {
    if (error instanceof WebhookVerificationError) return { outcome: "refused", message: error.message };
    if (error instanceof SyntaxError) return { outcome: "refused", message: "The body is not JSON" };
    throw error;
  }
  const { data } = mailWebhook.safeParse(payload);
  return data ? { outcome: "mail", event: data } : { outcome: "unrelated" };
}

import { randomBytes } from "node:crypto";
import { createAccount, type Database, findAccount, hashPassword } from "@rekey/api";
import type { InboxNotes } from "@rekey/loops/inbox";
import type { Settings } from "@rekey/runtime";
import { storedSecret } from "../embedded.ts";

// Not at example.com, to which Loops sends nothing.
const CUSTOMER = { email: "demo@example.org", name: "Demo Customer" };

function readablePassword(): string {
  return randomBytes(10)
    .toString("hex")
    .replace(/.{5}(?!$)/g, "$&-");
}

/** Makes the demo account if it is missing. Returns a function that tells how to sign in to it now. */
export async function ensureDemo(db: Database, settings: Settings): Promise<() => Promise<InboxNotes>> {
  const password = storedSecret(settings, "demo-password", readablePassword);
  if (!(await findAccount(db.em, CUSTOMER.email))) {
    const account = { ...CUSTOMER, passwordHash: await hashPassword(password), demo: true };
    await db.em.transactional((tx) => createAccount(tx, account, { at: new Date(), reason: "demo" }));
  }
  return async () => {
    const account = await findAccount(db.em, CUSTOMER.email);
    if (!account?.demo) return [];
    return [
      { label: "Demo account", value: CUSTOMER.email },
      { label: "Password", value: account.passwordChangedAt ? "(the one you chose)" : password },
    ];
  };
}

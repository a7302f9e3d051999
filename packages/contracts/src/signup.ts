import { z } from "zod";
import type { ContractGroup } from "./contract.ts";
import { email, linkToken, message, name, newPassword, user } from "./fields.ts";

export const signup = {
  request: {
    kind: "mutation",
    access: "anyone",
    summary: "Ask for a sign-up link. The reply is the same for a taken address, which gets a reset link.",
    input: z.object({ email }),
    output: message,
  },
  check: {
    kind: "mutation",
    access: "anyone",
    summary: "Tell whether a sign-up link still works, without spending it.",
    input: z.object({ token: linkToken, email }),
    output: z.object({ valid: z.boolean() }),
  },
  complete: {
    kind: "mutation",
    access: "anyone",
    summary: "Spend a sign-up link, create the account and sign in.",
    input: z.object({ token: linkToken, email, name, ...newPassword }),
    output: message.extend({ token: z.string(), user }),
  },
} as const satisfies ContractGroup;

import { createInterface } from "node:readline/promises";
import { createAccount, enrolStaff, hashPassword } from "@rekey/api";
import { fields, limits } from "@rekey/contracts";
import { judgePassword } from "@rekey/password-policy";
import { OperatorError, type Settings } from "@rekey/runtime";
import { z } from "zod";
import { enrolmentSettings, printEnrolment } from "../staff/enrolment.ts";
import { withDatabase } from "./database.ts";

export interface CreateOptions {
  email: string;
  name: string;
  staff?: boolean;
}

const newUser = z.object({ email: fields.email, name: fields.name, password: fields.password });

async function readPassword(): Promise<string> {
  if (process.stdin.isTTY) {
    process.stderr.write("Password: ");
    // With no output, what is typed is not shown.
    const prompt = createInterface({ input: process.stdin, terminal: true });
    return prompt.question("").finally(() => {
      prompt.close();
      process.stderr.write("\n");
    });
  }
  let text = "";
  for await (const chunk of process.stdin.setEncoding("utf8") as AsyncIterable<string>) {
    if ((text += chunk).length > limits.bodyBytes) break;
  }
  // Only the line end that `echo` adds is dropped. Spaces belong to the password.
  return text.replace(/\r?\n$/, "");
}

export async function createUser(settings: Settings, options: CreateOptions): Promise<void> {
  const { data, error } = newUser.safeParse({ ...options, password: await readPassword() });
  if (error) throw new OperatorError(error.issues.map((issue) => issue.message).join(" "));
  const { email, name, password } = data;
  const knownWords = [name, settings.PRODUCT_NAME];
  const verdict = judgePassword({ password, email, knownWords, minLength: settings.PASSWORD_MIN_LENGTH });
  if (!verdict.accepted) throw new OperatorError(verdict.message);

  const passwordHash = await hashPassword(password);
  const enrolment = await withDatabase(settings, (db) =>
    db.em.transactional(async (tx) => {
      const account = await createAccount(
        tx,
        { email, name, passwordHash },
        { at: new Date(), reason: "command" },
      );
      if (!account) throw new OperatorError(`An account with the address ${email} already exists.`);
      return options.staff ? enrolStaff(tx, enrolmentSettings(settings), email, new Date()) : undefined;
    }),
  );
  console.log(`Created ${email}.`);
  if (enrolment?.outcome === "enrolled") printEnrolment(enrolment.uri);
}

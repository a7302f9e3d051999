import type { Settings } from "@rekey/runtime";
import type { Command } from "commander";
import type { CreateOptions } from "./create.ts";

export function addUserCommands(users: Command, settings: () => Settings): void {
  users
    .command("create")
    .description("add an account")
    .requiredOption("--email <address>")
    .requiredOption("--name <name>")
    .requiredOption("--password-stdin", "read the password from standard input")
    .option("--staff", "let the account into the staff console, and print its otpauth:// address")
    .action(async (options: CreateOptions) => (await import("./create.ts")).createUser(settings(), options));
}

import { hashFault, isKnownHash } from "@rekey/api/transfer";
import { FileFault, RowFault } from "./faults.ts";
import { isObject, toCells } from "./json.ts";
import type { Row } from "./row.ts";

/** How Django marks an account that has no usable password. */
const UNUSABLE = /^!(?:[A-Za-z0-9]{40})?$/;

/** Better Auth has an account row for each way to sign in, and only the credential one holds a password. */
export function isSocial(row: Row): boolean {
  return (row.text("provider_id") ?? "credential") !== "credential";
}

/** The password of an `accounts` list nested in the user, as an ORM's query of Better Auth's tables gives. */
function nestedHash(row: Row): string | null {
  const hash = [row.value("accounts")]
    .flat()
    .filter(isObject)
    .map((account) => toCells(account).get("password"))
    .find((password) => typeof password === "string");
  return hash || null;
}

export function readHash(row: Row): string | null {
  const hash = row.text("password") ?? nestedHash(row);
  if (hash === null || UNUSABLE.test(hash)) return null;
  if (!isKnownHash(hash)) {
    throw new RowFault(
      "The password field is not a hash of a known kind: it is plain text, cut short, or another system's. " +
        "Empty it to let the account in by a reset.",
    );
  }
  const fault = hashFault(hash);
  if (fault) throw new RowFault(`The password hash is refused: its ${fault}.`);
  return hash;
}

/** A repeat changes no account, so passwords left behind by mistake could not be added afterwards. */
export function requireNoHashMissed(row: Row): void {
  if (row.has("password") || row.has("accounts")) return;
  for (const [key, value] of row.cells) {
    if (typeof value === "string" && isKnownHash(value)) {
      throw new FileFault(
        `The column "${key}" seems to hold password hashes. Add --column password=${key}, or --no-passwords.`,
      );
    }
  }
  if (row.cells.has("emailverified") && row.cells.has("image")) {
    throw new FileFault(
      "This looks like Better Auth's user table, which holds no passwords. " +
        "Give the account table too with --passwords FILE, or add --no-passwords.",
    );
  }
}

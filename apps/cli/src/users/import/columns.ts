import { OperatorError } from "@rekey/runtime";

/** Each field's headers, likeliest first, as `headerKey` spells them. No other column is read. */
const HEADERS = {
  id: "id",
  email: "email emailaddress useremail mail primaryemail emailaddr",
  password:
    "passwordhash encryptedpassword hashedpassword passworddigest password userpassword passwd pwd hash custompasswordhash",
  name: "name fullname displayname",
  first_name: "firstname givenname forename",
  last_name: "lastname familyname surname",
  username: "username nickname",
  metadata: "rawusermetadata usermetadata",
  created_at: "createdat datejoined created createdon datecreated creationdate registeredat",
  active: "isactive active enabled isenabled",
  status: "status accountstatus",
  disabled: "disabled isdisabled blocked isblocked suspended issuspended",
  disabled_at: "disabledat bannedat blockedat suspendedat deactivatedat",
  banned: "banned isbanned",
  ban_expires: "banexpires",
  banned_until: "banneduntil suspendeduntil",
  deleted: "deleted isdeleted",
  deleted_at: "deletedat",
  anonymous: "isanonymous",
  user_id: "userid",
  provider_id: "providerid",
  accounts: "accounts account",
  identifiers: "identifiers",
  rekey_export: "rekeyexport",
  password_version: "passwordversion",
  password_changed_at: "passwordchangedat",
  failed_sign_ins: "failedsignins",
  reset_required: "resetrequired",
  demo: "demo",
};

export type Field = keyof typeof HEADERS;

export interface Columns {
  headers: Record<Field, string[]>;
  /** The headers that `--column` named, as typed. */
  chosen: string[];
}

/** "E-Mail Address", "email_address" and "emailAddress" are one header. */
export function headerKey(header: string): string {
  return header
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** The usual headers, except for the fields that `--column FIELD=HEADER` settles. */
export function chooseColumns(pairs: string[] = []): Columns {
  const headers = Object.fromEntries(
    Object.entries(HEADERS).map(([field, keys]) => [field, keys.split(" ")]),
  );
  const chosen = pairs.flatMap((pair) => {
    const [, field = "", header = ""] = /^(\w+)=(.*)$/.exec(pair) ?? [];
    if (!Object.hasOwn(headers, field)) {
      throw new OperatorError(
        `--column takes FIELD=HEADER. The fields are ${Object.keys(headers).join(", ")}.`,
      );
    }
    headers[field] = header ? [headerKey(header)] : [];
    return header || [];
  });
  return { headers: headers as Columns["headers"], chosen };
}

/** A record's values, by `headerKey`. */
export type Cells = Map<string, unknown>;

/** A record and the line where it begins, or why it could not be read. */
export type SourceRecord = { line: number; cells: Cells } | { line: number; reason: string };

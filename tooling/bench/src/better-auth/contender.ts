import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { createTestDatabase, freePort, PASSWORD, type TestDatabase } from "@rekey/testing";
import { hashPassword } from "better-auth/crypto";
import { accountAt, SMALL } from "../accounts.ts";
import { type Contender, SESSIONS } from "../contender.ts";
import { startServer } from "../processes.ts";

const SERVER = join(import.meta.dirname, "server.ts");

export async function seedBetterAuth(serverUrl: string): Promise<TestDatabase> {
  const database = await createTestDatabase(serverUrl);
  execFileSync(process.execPath, [SERVER, "migrate"], { env: { DATABASE_URL: database.url, PORT: "1" } });
  await database.query(
    `insert into "user" (id, name, email, "emailVerified", "createdAt", "updatedAt")
     select md5(email), name, email, true, now(), now() from json_to_recordset($1) as account (email text, name text)`,
    [JSON.stringify(Array.from({ length: SMALL }, (_, index) => accountAt(index)))],
  );
  await database.query(
    `insert into account (id, "accountId", "providerId", "userId", password, "createdAt", "updatedAt")
     select id, id, 'credential', id, $1, now(), now() from "user"`,
    [await hashPassword(PASSWORD)],
  );
  await database.query("vacuum analyze");
  return database;
}

export async function startBetterAuth(
  dir: string,
  { url: DATABASE_URL, query }: TestDatabase,
): Promise<Contender> {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const server = await startServer(dir, [SERVER], { DATABASE_URL, PORT: String(port) });

  let visitor = 0;
  async function post(path: string, body: object): Promise<Response> {
    const headers = {
      "content-type": "application/json",
      origin: url,
      "x-forwarded-for": `172.16.0.${++visitor}`,
    };
    const response = await fetch(`${url}/api/auth${path}`, {
      method: "POST",
      headers,
      body: JSON.stringify(body),
    });
    if (!response.ok)
      throw new Error(`Better Auth answered ${path} with ${response.status}: ${await response.text()}`);
    return response;
  }
  const cookies: string[] = [];
  for (let index = 0; index < SESSIONS; index++) {
    const response = await post("/sign-in/email", { email: accountAt(index).email, password: PASSWORD });
    cookies.push(response.headers.getSetCookie()[0]?.split(";")[0] ?? "");
  }
  const settle = async (): Promise<void> => void (await query(`truncate verification, "rateLimit"`));

  return {
    ...server,
    url,
    accounts: SMALL,
    settle,
    resetRequest: (email) => ({
      path: "/api/auth/request-password-reset",
      body: { email },
      expect: '"status":true',
    }),
    signIn: (email) => ({
      path: "/api/auth/sign-in/email",
      body: { email, password: PASSWORD },
      expect: '"token"',
    }),
    sessionCheck: (index) => ({
      path: "/api/auth/get-session",
      headers: { cookie: cookies[index % SESSIONS] ?? "" },
      expect: accountAt(index % SESSIONS).email,
    }),
    async resetPassword() {
      await settle();
      await post("/request-password-reset", { email: accountAt(SMALL - 1).email });
      const [row] = await query<{ identifier: string }>("select identifier from verification");
      await post("/reset-password", { token: row?.identifier.split(":")[1], newPassword: PASSWORD });
    },
  };
}

// A server of your own, in front of Rekey. See "An example" in docs/api.md.
import { createServer } from "node:http";
import { createRekeyClient, fieldErrors, isRekeyError, retryAfterSeconds } from "@rekey/client";

const { REKEY_URL = "http://127.0.0.1:3001", SERVICE_KEY, PORT = "4000", BEHIND_PROXY } = process.env;
if (!SERVICE_KEY) throw new Error("Set SERVICE_KEY to the same value as Rekey's.");

function rekeyFor(request) {
  // Your proxy writes the last entry. The visitor may have written the others.
  const forwarded = BEHIND_PROXY && request.headers["x-forwarded-for"]?.split(",").at(-1).trim();
  return createRekeyClient({
    url: REKEY_URL,
    token: /^Bearer (\S+)$/i.exec(request.headers.authorization ?? "")?.[1],
    serviceKey: SERVICE_KEY,
    visitor: { ip: forwarded || request.socket.remoteAddress, userAgent: request.headers["user-agent"] },
  });
}

function form(status, notice = "") {
  const body = `<!doctype html>
<html lang="en">
<title>Forgot your password?</title>
<p role="status">${notice.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)}</p>
<form method="post">
  <label>Email <input name="email" type="email" autocomplete="email" required></label>
  <button>Send reset link</button>
</form>`;
  return { status, type: "text/html", body };
}

async function askForLink(request) {
  let body = "";
  for await (const chunk of request.setEncoding("utf8")) {
    body += chunk;
    if (body.length > 4096) return form(413, "That is too long for an address.");
  }
  try {
    const email = new URLSearchParams(body).get("email") ?? "";
    const { message } = await rekeyFor(request).passwordReset.request.mutate({ email });
    return form(200, message);
  } catch (error) {
    const [problem] = fieldErrors(error).email ?? [];
    const wait = retryAfterSeconds(error);
    if (problem) return form(422, problem);
    if (wait) return form(error.data.httpStatus, `Try again in ${wait} seconds.`);
    throw error;
  }
}

async function greet(request) {
  try {
    const user = await rekeyFor(request).auth.me.query();
    return { status: 200, body: `Hello, ${user.name}.` };
  } catch (error) {
    // Any other error says nothing about the session, so it must not sign the visitor out.
    if (isRekeyError(error) && error.data?.code === "UNAUTHORIZED")
      return { status: 401, body: "Sign in first." };
    throw error;
  }
}

const routes = {
  "GET /private": greet,
  "GET /forgot-password": () => form(200),
  "POST /forgot-password": askForLink,
};

createServer(async (request, response) => {
  const route = routes[`${request.method} ${request.url.split("?")[0]}`];
  let reply = { status: 404, body: "Not found." };
  try {
    if (route) reply = await route(request);
  } catch (error) {
    console.error(error.message);
    reply = { status: 503, body: "Try again in a moment." };
  }
  response.writeHead(reply.status, { "content-type": `${reply.type ?? "text/plain"}; charset=utf-8` });
  response.end(reply.body);
}).listen(Number(PORT), "127.0.0.1", () => console.log(`Listening on http://127.0.0.1:${PORT}`));

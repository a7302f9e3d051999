import { readFileSync } from "node:fs";
import { contracts, fields, messages } from "@rekey/contracts";
import { uniqueIp } from "@rekey/testing";
import { Validator } from "@seriousme/openapi-schema-validator";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { SERVICE_KEY, useApp } from "../../../apps/api/test/harness.ts";
import { OPENAPI_FILE } from "./files.ts";
import { describeApi } from "./openapi.ts";
import { toSchema } from "./procedures.ts";

const description = JSON.parse(readFileSync(OPENAPI_FILE, "utf8"));

test("docs/openapi.json is up to date (`pnpm openapi` rewrites it)", () => {
  expect(description).toEqual(describeApi(contracts));
});

test("it is valid OpenAPI 3.1", async () => {
  const validator = new Validator();
  expect(await validator.validate(structuredClone(description))).toEqual({ valid: true });
  expect(validator.version).toBe("3.1");
});

test("a query's input and a recursive schema are described too", async () => {
  const find = {
    kind: "query",
    access: "staff",
    summary: "Finds.",
    input: z.object({ x: z.json() }),
    output: z.json(),
  };
  const described = describeApi({ a: { find } });
  expect(await new Validator().validate(structuredClone(described))).toEqual({ valid: true });
  expect(described.paths["/trpc/a.find"].get.parameters[0]).toMatchObject({ in: "query", required: true });
  expect(JSON.stringify(described)).not.toMatch(/"\$ref":"#(?!\/components\/)/);
});

test.each(["email", "name", "password", "linkToken"])(
  "the stated length of %s is the enforced one",
  (name) => {
    const { maxLength } = toSchema(fields[name], "input");
    const accepts = (length) => fields[name].safeParse("@example.org".padStart(length, "a")).success;
    expect([accepts(maxLength), accepts(maxLength + 1)]).toEqual([true, false]);
  },
);

describe("a caller that knows only the description", () => {
  const app = useApp();

  function resolve(node) {
    if (node?.$ref)
      return resolve(
        node.$ref
          .split("/")
          .slice(1)
          .reduce((at, key) => at[key], description),
      );
    if (Array.isArray(node)) return node.map(resolve);
    if (typeof node !== "object" || !node) return node;
    return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, resolve(value)]));
  }

  /** Takes the path, the method, the headers' names and the reply's shape from the description. */
  async function call(operationId, { input = undefined, token = "", parameters = {} } = {}) {
    const [path, method, found] = Object.entries(description.paths)
      .flatMap(([path, item]) => Object.entries(item).map((entry) => [path, ...entry]))
      .find(([, , operation]) => operation.operationId === operationId);
    const operation = resolve(found);
    const url = new URL(path, app.url);
    const headers = new Headers();
    for (const [key, value] of Object.entries(parameters))
      headers.set(description.components.parameters[key].name, value);
    const [scheme] = Object.keys(operation.security[0]);
    if (scheme && token)
      headers.set("authorization", `${description.components.securitySchemes[scheme].scheme} ${token}`);
    const query = operation.parameters.find((parameter) => parameter.in === "query");
    if (query && input) url.searchParams.set(query.name, JSON.stringify(input));
    const [type] = Object.keys(operation.requestBody?.content ?? {});
    if (type) headers.set("content-type", type);

    const response = await fetch(url, { method, headers, body: type && JSON.stringify(input ?? {}) });
    const { content } = operation.responses[response.status] ?? operation.responses.default;
    const reply = z
      .fromJSONSchema(content[response.headers.get("content-type")].schema)
      .parse(await response.json());
    return { status: response.status, ...reply };
  }

  test("signs in, reads the account and signs out", async () => {
    const { id, email, name, password } = await app.account();
    const { token } = (await call("auth_login", { input: { email, password } })).result.data;
    expect(await call("auth_me", { token })).toEqual({ status: 200, result: { data: { id, email, name } } });
    expect((await call("account_sessions", { token })).result.data.sessions).toHaveLength(1);
    expect(await call("auth_logout", { token })).toEqual({ status: 200, result: {} });
    expect(await call("auth_me", { token })).toMatchObject({
      status: 401,
      error: { message: messages.unauthenticated },
    });
  });

  test("learns which field is wrong", async () => {
    expect(await call("passwordReset_request", { input: { email: "nobody" } })).toMatchObject({
      status: 400,
      error: { data: { fieldErrors: { email: ["The email field must be a valid email address."] } } },
    });
  });

  test("calls for its visitors, and learns how long one must wait", async () => {
    const ask = (ip) =>
      call("passwordReset_request", {
        input: { email: "someone@example.org" },
        parameters: { ServiceKey: SERVICE_KEY, VisitorIp: ip },
      });
    const ip = uniqueIp();
    for (let count = 0; count < 5; count++) await ask(ip);
    expect(await ask(ip)).toMatchObject({
      status: 429,
      error: { data: { retryAfterSeconds: expect.any(Number) } },
    });
    expect((await ask(uniqueIp())).result.data.message).toBe(messages.resetRequested);
  });
});

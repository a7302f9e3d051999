import { eventKinds } from "@rekey/contracts";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { findBreaks } from "./breaks.ts";
import { listProcedures } from "./procedures.ts";

const text = z.string();
const base = { kind: "query", access: "anyone", summary: "Does it.", output: z.void() };

const snapshot = (contract = {}, rest = {}) => ({
  procedures: listProcedures({ a: { b: { ...base, ...contract } } }),
  errorReply: {},
  texts: { message: { done: "Done." } },
  names: { setting: ["PORT"], "client export": ["createRekeyClient"] },
  limits: { batchCalls: 10 },
  ...rest,
});
const between = (before, after) => findBreaks(snapshot(before), snapshot(after));
const field = (side, before, after) =>
  between({ [side]: z.object({ x: before }) }, { [side]: z.object({ x: after }) });

describe("a change that breaks a caller is named", () => {
  test.each([
    ["a.b changed its kind from query to mutation", {}, { kind: "mutation" }],
    ["a.b changed its access from anyone to staff", {}, { access: "staff" }],
    ["a.b input is now required", {}, { input: z.object({}) }],
    ["a.b input was removed", { input: text }, {}],
    ["a.b output was removed", { output: text }, {}],
    ["a.b input.x is now required", { input: z.object({}) }, { input: z.object({ x: text }) }],
    ["a.b input.x was removed", { input: z.object({ x: text.optional() }) }, { input: z.object({}) }],
    ["a.b input.* changed", { input: z.object({}) }, { input: z.strictObject({}) }],
    ["a.b output.x was removed", { output: z.object({ x: text }) }, { output: z.object({}) }],
    ["a.b output.x was removed", { output: z.object({ x: text.optional() }) }, { output: z.object({}) }],
  ])("%s", (message, before, after) => expect(between(before, after)).toEqual([message]));

  test.each([
    ["a.b was removed", { procedures: {} }],
    ['message done is no longer "Done."', { texts: { message: { done: "Done!" } } }],
    ["setting PORT was removed", { names: { ...snapshot().names, setting: ["SITE_PORT"] } }],
    ["client export createRekeyClient was removed", { names: { setting: ["PORT"] } }],
    ["limit batchCalls is now below 10", { limits: { batchCalls: 9 } }],
  ])("%s", (message, change) => expect(findBreaks(snapshot(), snapshot({}, change))).toEqual([message]));

  test("deep inside a list", () => {
    const list = (shape) => z.array(z.object({ user: z.object(shape).nullable() }));
    expect(field("output", list({ id: text }), list({}))).toEqual(["a.b output.x[].user.id was removed"]);
  });
});

describe.each([
  ["an optional field and a required one", text.optional(), text],
  ["a nullable field and a plain one", text.nullable(), text],
  ["a longer and a shorter text", text.max(9), text.max(8)],
  ["any text and a bounded one", text, text.meta({ maxLength: 8 })],
  ["any text and a pattern", text, text.regex(/^a/)],
  ["any text and a format", text, z.uuid()],
  ["any text and a list of values", text, z.enum(["a"])],
  ["more and fewer values", z.enum(["a", "b"]), z.literal("a")],
  ["a number and a whole one", z.number(), z.int()],
  ["anything and a text", z.unknown(), text],
  ["a union and one of its choices", z.union([text, z.number()]), z.number()],
  ["lists of those", z.array(text.nullable()), z.array(text)],
  ["records of those", z.record(text, text.nullable()), z.record(text, text)],
])("of %s", (_name, wide, narrow) => {
  test("an input may only widen", () => {
    expect(field("input", narrow, wide)).toEqual([]);
    expect(field("input", wide, narrow)).toEqual([expect.stringContaining("a.b input.x")]);
  });

  test("an output may only narrow", () => {
    expect(field("output", wide, narrow)).toEqual([]);
    expect(field("output", narrow, wide)).toEqual([expect.stringContaining("a.b output.x")]);
  });
});

test("additions and new wording of a summary pass", () => {
  const before = snapshot({ input: z.object({ x: text }), output: z.object({ x: text }) });
  const after = snapshot(
    {
      summary: "Does it well.",
      input: z.object({ x: text.describe("The x."), y: text.optional(), z: text.default("") }),
      output: z.object({ x: text, y: text }),
    },
    { texts: { message: { done: "Done.", other: "Other." } }, limits: { batchCalls: 20 } },
  );
  after.procedures["a.c"] = after.procedures["a.b"];
  after.names.setting.push("HOST");
  expect(findBreaks(before, after)).toEqual([]);
  expect(between({}, { input: z.object({}).optional(), output: text })).toEqual([]);
});

test("a reply's kinds of event are an open list, so a new kind is no break", () => {
  expect(field("output", z.enum(eventKinds), z.enum([...eventKinds, "new_kind"]))).toEqual([]);
});

test("a change of input passes exactly when zod still accepts all that it did", async () => {
  const range = fc.record({ min: fc.nat(3), max: fc.integer({ min: 3, max: 6 }), nullable: fc.boolean() });
  const schemaOf = ({ min, max, nullable }) =>
    nullable ? text.min(min).max(max).nullable() : text.min(min).max(max);
  const values = [null, ...Array.from({ length: 8 }, (_, length) => "x".repeat(length))];
  await fc.assert(
    fc.property(range.map(schemaOf), range.map(schemaOf), (before, after) => {
      const kept = values.every(
        (value) => !before.safeParse(value).success || after.safeParse(value).success,
      );
      expect(field("input", before, after).length === 0).toBe(kept);
    }),
  );
});

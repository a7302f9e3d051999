import { gzipSync } from "node:zlib";
import * as fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { fixture, inChunks, useImporter } from "../../../test/importer.ts";
import { chooseColumns } from "./columns.ts";
import { readRecords } from "./records.ts";

const { run, users, clear } = useImporter();

const CSV = fixture("laravel-users.csv").replaceAll("\r\n", "\n");
const ARRAY = fixture("django-dumpdata.json");
const LINES = fixture("mixed-hashes.jsonl");

const separated = (separator) => CSV.replace(/"[^"]*"|,/g, (found) => (found === "," ? separator : found));
const header = (change) => CSV.replace(/^.*/, change);

async function expectSame(clean, saved, options?) {
  const columns = "email, name, password_hash, disabled_at is null, least(created_at, '2025-12-31')";
  await run(clean);
  const expected = await users(columns);
  await clear();
  expect(await run(saved, options)).toMatchObject({ stored: true, badRows: [] });
  expect(await users(columns)).toEqual(expected);
  expect(expected.length).toBeGreaterThan(2);
}

describe.each([
  ["CSV", CSV],
  ["a JSON array", ARRAY],
  ["JSON Lines", LINES],
])("%s gives the same accounts", (_format, clean) => {
  test.each([
    ["a byte-order mark", `\ufeff${clean}`],
    ["UTF-16", iconv.encode(clean, "utf-16le", { addBOM: true })],
    ["big-endian UTF-16 and no mark", iconv.encode(clean, "utf-16be")],
    ["Windows line ends", clean.replaceAll("\n", "\r\n")],
    ["old Mac line ends", clean.replaceAll("\n", "\r")],
    ["empty lines", `\n${clean.replaceAll("\n", "\n\n  \n")}`],
    ["a code fence", `\`\`\`text\n${clean}\n\`\`\`\n`],
    ["gzip", gzipSync(clean)],
  ])("with %s", (_way, saved) => expectSame(clean, saved));
});

test.each([
  ["semicolons", separated(";")],
  ["tabs", separated("\t")],
  ["stray spaces", separated(" , ")],
  ["Excel's sep line", `sep=;\n${separated(";")}`],
  ["a title", `"Email, and more\nExported today,,\n\n${CSV}`],
  ["rows of bare separators", `${CSV}\n,,,,,,,\n,,\n`],
  ["capitals in the header", header((text) => text.toUpperCase())],
  ["other headers", header("ID,Full Name,E-Mail Address,Verified,Password Hash,Token,Date Joined,Updated")],
  ["separate accents", CSV.normalize("NFD")],
])("CSV with %s gives the same accounts", (_way, saved) => expectSame(CSV, saved));

test.each([
  ["on one line", JSON.stringify(JSON.parse(ARRAY))],
  ["wrapped in an object", `{"users": ${ARRAY}, "total": 5}`],
  [
    "as a run of indented objects",
    JSON.parse(ARRAY)
      .map((user) => JSON.stringify(user, null, 2))
      .join("\n"),
  ],
  [
    "among other models",
    ARRAY.replace("[", '[{"model": "account.emailaddress", "fields": {"email": "a@example.org"}},'),
  ],
])("a Django dump %s gives the same accounts", (_way, saved) => expectSame(ARRAY, saved));

test.each([
  [iconv.encode(CSV, "cp1252"), /line 3: .* not valid UTF-8.*--encoding/, { encoding: "windows-1252" }],
  [CSV.replace(/2025-03-(\d\d)/g, "$1/03/2025"), /line 2: .*--date-order/, { dateOrder: "dmy" }],
  [CSV.replace(",email,", ",courriel,"), /--column email=/, { column: ["email=Courriel"] }],
  [CSV.replace(",password,", ",secret,"), /--column password=secret/, { column: ["password=secret"] }],
])("ambiguous file %# is refused, naming the flag that settles it", async (saved, message, flag) => {
  await expect(run(saved, { skipInvalid: true })).rejects.toThrow(message);
  expect(await users()).toEqual([]);
  await expectSame(CSV, saved, flag);
});

test.each([
  ["is empty", "", {}, "holds no accounts"],
  ["is a workbook", "PK\x03\x04", {}, "Save it as CSV"],
  ["is gzip cut short", gzipSync(CSV).subarray(0, 200), {}, "cut short"],
  ["is an array cut short", ARRAY.slice(0, ARRAY.lastIndexOf("]")), {}, "cut short"],
  ["holds two tables", `{"user": ${ARRAY}, "account": [{}]}`, {}, "a file of its own"],
  ["leaves a quote open", CSV.replace("Sample Four", '"Sample Four'), {}, "line 5: A quote is opened"],
  [
    "runs two rows into one",
    'name,email\n"A,a@example.org\n"B",b@example.org\n',
    {},
    "line 2: A quote is opened",
  ],
  ["has two email columns", "email,Email\na@example.org,b@example.org", {}, "Two email columns"],
  ["lacks a named column", CSV, { column: ["name=Nom"] }, 'names "Nom"'],
  ["gets an unknown field", CSV, { column: ["staff=role"] }, "FIELD=HEADER"],
  ["gets an unknown encoding", CSV, { encoding: "klingon" }, "no known encoding"],
  ["gets an unknown zone", CSV, { timezone: "Mars/Olympus" }, "no known zone"],
])("a file that %s stores nothing, even with --skip-invalid", async (_fault, content, options, message) => {
  await expect(run(content, { ...options, skipInvalid: true })).rejects.toThrow(message);
  expect(await users()).toEqual([]);
});

const read = (bytes) => Array.fromAsync(readRecords(bytes, chooseColumns()));

test.each([
  ['email\n"', "x"],
  ["email\n", ","],
  ['[\n{"email": "', "x"],
  ['{"email": "a"}\n{"email": "', "x"],
])("a record with no end is refused before the rest of the file is read: %j", async (start, filler) => {
  let chunks = 0;
  async function* long() {
    yield Buffer.from(start);
    while (chunks++ < 100) yield Buffer.alloc(65_536, filler);
  }
  await expect(read(long())).rejects.toMatchObject({
    line: 2,
    message: expect.stringContaining("longer than"),
  });
  expect(chunks).toBeLessThan(20);
});

test("any text comes through each format with its line, wherever the chunks end", async () => {
  const unit = fc.constantFrom(...'aé😀",;\n\\{}[] ');
  const names = fc.array(
    fc.string({ unit }).map((text) => `<${text}>`),
    { minLength: 1 },
  );
  const record = (name) => JSON.stringify({ email: "a", name });
  const formats = {
    csv: (all) => ["email,name", ...all.map((name) => `a,"${name.replaceAll('"', '""')}"`)].join("\n"),
    array: (all) => `[\n${all.map(record).join(",\n")}]`,
    lines: (all) => `\n${all.map(record).join("\n")}`,
  };
  const ways = [
    fc.constantFrom("csv", "array", "lines"),
    fc.constantFrom("\n", "\r\n", "\r"),
    fc.constantFrom("utf-8", "utf-16le"),
  ];
  await fc.assert(
    fc.asyncProperty(
      names,
      ...ways,
      fc.integer({ min: 1, max: 40 }),
      async (all, format, end, encoding, size) => {
        const bytes = iconv.encode(formats[format](all).replaceAll("\n", end), encoding, { addBOM: true });
        const records = await read(inChunks(bytes, size));
        const linesOf = (name) => (format === "csv" ? name.split("\n").length : 1);
        expect(records.map(({ line, cells }) => [line, cells.get("name")])).toEqual(
          all.map((name, index) => [
            all.slice(0, index).reduce((line, above) => line + linesOf(above), 2),
            name,
          ]),
        );
      },
    ),
    { numRuns: 200 },
  );
});

import { parse } from "csv-parse";
import { parse as parseWhole } from "csv-parse/sync";
import { type Cells, type Columns, headerKey, type SourceRecord } from "./columns.ts";
import { FileFault, MAX_RECORD_LENGTH, recordTooLong } from "./faults.ts";
import { after, countLineEnds } from "./text.ts";

const DIALECT = { record_delimiter: "\n", trim: true, relax_quotes: true, relax_column_count: true };
const HEADER_WITHIN_LINES = 50;
/** How database tools write a missing value. "Null" is left alone: it is a surname. */
const EMPTY = new Set(["", "NULL", "null", "\\N", "(null)", "[NULL]", "<null>"]);

interface Header {
  line: number;
  delimiter: string;
  keys: string[];
}

function splitHeader(text: string, delimiter: string): string[] {
  try {
    const keys = (parseWhole(text, { ...DIALECT, delimiter })[0] ?? []).map(headerKey);
    return keys.slice(0, keys.findLastIndex(Boolean) + 1);
  } catch {
    return [];
  }
}

/** Of the first lines, split each way, the header is the one that names the most fields. */
function findHeader(head: string, { headers }: Columns): Header {
  const known = new Set(Object.values(headers).flat());
  const identifying = [...headers.email, ...headers.user_id];
  const score = ({ keys }: Header): number => keys.filter((key) => known.has(key)).length;
  const [header] = head
    .split("\n", HEADER_WITHIN_LINES)
    .flatMap((text, index) =>
      [",", ";", "\t", "|"].map((delimiter) => ({
        line: index + 1,
        delimiter,
        keys: splitHeader(text, delimiter),
      })),
    )
    .filter(({ keys }) => keys.some((key) => identifying.includes(key)))
    .sort((a, b) => score(b) - score(a));
  if (!header) {
    throw new FileFault(
      `This is not JSON, and none of its first ${HEADER_WITHIN_LINES} lines is a CSV header with an email column. ` +
        "Add a header, or name the column with --column email=HEADER.",
    );
  }
  for (const field of ["email", "password"] as const) {
    if (headers[field].some((key) => header.keys.indexOf(key) !== header.keys.lastIndexOf(key))) {
      throw new FileFault(`Two ${field} columns have the same header. Remove one.`, header.line);
    }
  }
  return header;
}

/** Auth0 puts an apostrophe before every string. One before a name alone belongs to it, as in "'t Hart". */
function dropApostrophes(cells: Cells, { headers }: Columns): void {
  const strings = (keys: string[]): string[] =>
    keys.map((key) => cells.get(key)).filter((value) => typeof value === "string");
  const addresses = strings(headers.email);
  const marked = [...addresses, ...strings(headers.name)].every((value) => value.startsWith("'"));
  if (addresses.length === 0 || !marked) return;
  for (const [key, value] of cells) if (typeof value === "string") cells.set(key, value.replace(/^'/, ""));
}

function toRecord(
  values: string[],
  line: number,
  header: Header,
  columns: Columns,
): SourceRecord | undefined {
  const { keys, delimiter } = header;
  const filled = values.findLastIndex((value) => value.trim() !== "") + 1;
  if (filled === 0 || (filled === 1 && values[0] === "```")) return undefined;
  // A quote left open runs on to the next row's first quote, and the two rows can pass for one.
  const swallowsRow = (value: string): boolean =>
    value.startsWith('"') && value.includes("\n") && value.split(delimiter).length >= keys.length;
  if (values.some(swallowsRow)) throw new FileFault("A quote is opened and not closed.", line);
  if (filled > keys.length || values.length < keys.length) {
    const hint = filled > keys.length ? " Put quotes around a value that holds the separator." : "";
    return {
      line,
      reason: `The header has ${keys.length} columns and this row has ${values.length}.${hint}`,
    };
  }
  const cells: Cells = new Map();
  for (const [index, key] of keys.entries()) {
    const value = values[index] ?? "";
    // `select *` over a join repeats headers such as id, the user's first.
    if (!cells.has(key)) cells.set(key, EMPTY.has(value) ? null : value);
  }
  dropApostrophes(cells, columns);
  return { line, cells };
}

/** `head` is the start of `text`, which is still whole. */
export async function* readCsv(
  head: string,
  text: AsyncIterable<string>,
  columns: Columns,
): AsyncGenerator<SourceRecord> {
  const header = findHeader(head, columns);
  const parsed: string[][] = [];
  const parser = parse({
    ...DIALECT,
    delimiter: header.delimiter,
    on_record(values) {
      parsed.push(values);
      return null;
    },
  });
  // The callbacks below hear of each error. Its message is not used, because it quotes the row.
  parser.on("error", () => undefined).resume();
  const feed = (chunk?: string): Promise<unknown> =>
    new Promise((resolve) => void (chunk === undefined ? parser.end(resolve) : parser.write(chunk, resolve)));

  let line = header.line;
  let pending = 0;
  async function* take(chunk?: string): AsyncGenerator<SourceRecord> {
    const error = await feed(chunk);
    pending = parsed.length > 0 ? 0 : pending + (chunk?.length ?? 0);
    for (const values of parsed.splice(0)) {
      const whole = values.join(",");
      if (whole.length > MAX_RECORD_LENGTH) throw recordTooLong(line);
      const record = line > header.line && toRecord(values, line, header, columns);
      if (record) yield record;
      line += 1 + countLineEnds(whole);
    }
    if (error)
      throw new FileFault("A quote is opened and not closed, or text follows a closing quote.", line);
    if (pending > MAX_RECORD_LENGTH) throw recordTooLong(line);
  }

  // A title is cut off unparsed, since it need not be valid CSV.
  const title = head.split("\n", header.line - 1).reduce((length, above) => length + above.length + 1, 0);
  for await (const chunk of after(title, text)) yield* take(chunk);
  yield* take();
}

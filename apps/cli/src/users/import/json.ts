import { type Cells, headerKey, type SourceRecord } from "./columns.ts";
import { FileFault, MAX_RECORD_LENGTH, recordTooLong } from "./faults.ts";
import { after, countLineEnds } from "./text.ts";

/** The text of one record. Only its bounds are found here; JSON.parse judges what is between them. */
interface Piece {
  line: number;
  text: string;
}

/** Blank lines, comments and a code fence. */
const PREAMBLE = /^(?:[^\S\n]*(?:(?:\/\/|#|```).*)?\n)*\s*/;
/** The start of `{ "users": [`, as database tools and admin APIs wrap a list. */
const WRAPPER = /^\{\s*"(?:[\w.]*users?|data|rows|records|results|select [^\n]*?)"\s*:\s*(?=\[)/i;

export function isJson(head: string): boolean {
  return /^(?:\{\s*["'}]|\[\s*[{\]])/.test(head.replace(PREAMBLE, ""));
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function toCells(object: Record<string, unknown>): Cells {
  return new Map(Object.entries(object).map(([key, value]) => [headerKey(key), value]));
}

async function* splitLines(text: AsyncIterable<string>, firstLine: number): AsyncGenerator<Piece> {
  let line = firstLine;
  let rest = "";
  for await (const chunk of text) {
    const lines = (rest + chunk).split("\n");
    rest = lines.pop() ?? "";
    for (const whole of lines) yield { line: line++, text: whole };
    if (rest.length > MAX_RECORD_LENGTH) throw recordTooLong(line);
  }
  yield { line, text: rest };
}

/** The objects of a list, or of a run of objects that each span lines. */
async function* splitObjects(
  text: AsyncIterable<string>,
  firstLine: number,
  wrapped: boolean,
): AsyncGenerator<Piece> {
  let [line, depth, inString, escaped] = [firstLine, 0, false, false];
  let list = "unopened" as "unopened" | "open" | "closed";
  let piece: Piece = { line, text: "" };

  function between(char: string): void {
    if (list === "closed" && wrapped) {
      // Details such as a total may follow. More objects may be accounts, which must not be lost.
      if (char === "{")
        throw new FileFault("More objects follow the list. Save each table as a file of its own.", line);
    } else if (char === "{") [piece, depth] = [{ line, text: "" }, 1];
    else if (char === "[" && list !== "open") list = "open";
    else if (char === "]" && list === "open") list = "closed";
    else if (!/[\s,`]/.test(char))
      throw new FileFault("This is not valid JSON: an object should begin here.", line);
  }

  for await (const chunk of text) {
    let from = 0;
    for (let at = 0; at < chunk.length; at++) {
      const char = chunk.charAt(at);
      if (char === "\n") {
        if (inString) throw new FileFault("This is not valid JSON: a quote is opened and not closed.", line);
        line++;
      } else if (depth === 0) {
        between(char);
        from = at;
      } else if (escaped) escaped = false;
      else if (char === '"') inString = !inString;
      else if (inString) escaped = char === "\\";
      else if (char === "{") depth++;
      else if (char === "}" && --depth === 0)
        yield { ...piece, text: piece.text + chunk.slice(from, at + 1) };
    }
    if (depth > 0 && (piece.text += chunk.slice(from)).length > MAX_RECORD_LENGTH)
      throw recordTooLong(piece.line);
  }
  if (depth > 0 || list === "open") {
    throw new FileFault("The JSON ends too soon, so the file was cut short.", depth > 0 ? piece.line : line);
  }
}

function toRecord({ line, text }: Piece): SourceRecord | undefined {
  if (text.length > MAX_RECORD_LENGTH) throw recordTooLong(line);
  const trimmed = text.trim().replace(/,$/, "");
  if (/^(?:$|\/\/|#|```)/.test(trimmed)) return undefined;
  let value: unknown;
  try {
    value = JSON.parse(trimmed);
  } catch {
    return { line, reason: "The record is not valid JSON." };
  }
  if (!isObject(value)) return { line, reason: "The record is not a JSON object." };
  if (typeof value.model !== "string" || !isObject(value.fields)) return { line, cells: toCells(value) };
  // Django's dumpdata may hold any model. Those of users, custom ones too, have a password and a last sign-in.
  const isUser = "password" in value.fields && ("last_login" in value.fields || /user$/.test(value.model));
  return isUser ? { line, cells: toCells({ id: value.pk, ...value.fields }) } : undefined;
}

/** `head` is the start of `text`, which is still whole. */
export async function* readJson(head: string, text: AsyncIterable<string>): AsyncGenerator<SourceRecord> {
  const body = head.replace(PREAMBLE, "");
  const wrapper = WRAPPER.exec(body)?.[0] ?? "";
  const skipped = head.length - body.length + wrapper.length;
  const firstLine = 1 + countLineEnds(head.slice(0, skipped));
  // Split by lines where that is right, so that one broken line spoils no other.
  const [first = "", second = ""] = body.split(/\n\s*/, 2);
  const oneALine = !wrapper && /^\{\s*\S/.test(first) && (/\},?\s*$/.test(first) || second.startsWith("{"));
  const rest = after(skipped, text);
  for await (const piece of oneALine
    ? splitLines(rest, firstLine)
    : splitObjects(rest, firstLine, Boolean(wrapper))) {
    const record = toRecord(piece);
    if (record) yield record;
  }
}

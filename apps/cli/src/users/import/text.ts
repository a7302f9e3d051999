import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import iconv from "iconv-lite";
import { FileFault } from "./faults.ts";

/** The first chunks, at least `length` long unless the source ends first, and the whole source again. */
export async function peek<Chunk extends { length: number }>(
  source: AsyncIterable<Chunk>,
  length: number,
): Promise<{ head: Chunk[]; all: AsyncIterable<Chunk> }> {
  const iterator = source[Symbol.asyncIterator]();
  const head: Chunk[] = [];
  for (let seen = 0; seen < length;) {
    const next = await iterator.next();
    if (next.done) break;
    head.push(next.value);
    seen += next.value.length;
  }
  async function* all(): AsyncGenerator<Chunk> {
    yield* head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head, all: all() };
}

/** The text without its first `length` characters. */
export async function* after(length: number, text: AsyncIterable<string>): AsyncGenerator<string> {
  let left = length;
  for await (const chunk of text) {
    yield chunk.slice(left);
    left = Math.max(0, left - chunk.length);
  }
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** What a file's first bytes, in hex, prove: a byte-order mark, or the zeros of Latin letters in UTF-16. */
const MARKS: [RegExp, string][] = [
  [/^efbbbf/, "utf-8"],
  [/^fffe0000/, "utf-32le"],
  [/^0000feff/, "utf-32be"],
  [/^fffe|^(?:(?!00)..00){2}/, "utf-16le"],
  [/^feff|^(?:00(?!00)..){2}/, "utf-16be"],
];

async function* gunzip(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  try {
    // An error anywhere in the pipeline also comes out of its last stream.
    yield* pipeline(Readable.from(bytes), createGunzip(), () => undefined) as AsyncIterable<Buffer>;
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.startsWith("Z_")) throw error;
    throw new FileFault("The gzip file is damaged or cut short. Download it again.");
  }
}

async function start(source: AsyncIterable<Buffer>): Promise<{ hex: string; bytes: AsyncIterable<Buffer> }> {
  const { head, all } = await peek(source, 4);
  return { hex: Buffer.concat(head).toString("hex", 0, 4), bytes: all };
}

/** Returns a function that decodes the next chunk, or the rest if given none, and says whether it was valid. */
function decoderFor(encoding: string): (chunk?: Buffer) => { text: string; valid: boolean } {
  if (!iconv.encodingExists(encoding)) {
    throw new FileFault("--encoding names no known encoding. Give one such as windows-1252 or shift_jis.");
  }
  const decoder = iconv.getDecoder(encoding);
  // Unicode may hold the replacement character in its own right, so there its presence proves nothing.
  const strict = /^utf-?(8|16le|16be)$/i.test(encoding)
    ? new TextDecoder(encoding.replace(/^utf-?/i, "utf-"), { fatal: true })
    : undefined;
  return (chunk) => {
    const text = (chunk ? decoder.write(chunk) : decoder.end()) ?? "";
    if (!strict) return { text, valid: !text.includes("\ufffd") };
    try {
      // Unlike iconv's, this text never ends in half of a surrogate pair.
      return { text: strict.decode(chunk, { stream: Boolean(chunk) }), valid: true };
    } catch {
      return { text, valid: false };
    }
  };
}

/** A file's text, unpacked and decoded, with every line end as `\n`. */
export async function* readText(source: AsyncIterable<Buffer>, codePage?: string): AsyncGenerator<string> {
  let { hex, bytes } = await start(source);
  if (hex.startsWith("1f8b")) ({ hex, bytes } = await start(gunzip(bytes)));
  if (["504b0304", "d0cf11e0"].includes(hex)) {
    throw new FileFault("This is a workbook or a zip archive. Save it as CSV, or unpack it.");
  }
  const encoding = MARKS.find(([mark]) => mark.test(hex))?.[1] ?? codePage ?? "utf-8";
  const decode = decoderFor(encoding);
  let line = 1;
  let afterReturn = false;

  function next(chunk?: Buffer): string {
    const { text: raw, valid } = decode(chunk);
    const text = (afterReturn ? raw.replace(/^\n/, "") : raw).replace(/\r\n?/g, "\n");
    if (raw) afterReturn = raw.endsWith("\r");
    if (!valid) {
      throw new FileFault(
        `The text is not valid ${encoding.toUpperCase()}. Name the file's code page with --encoding: ` +
          "windows-1252 for Western Europe and the Americas, windows-1250, windows-1251, shift_jis, gbk and so on.",
        line + countLineEnds(text.split("\ufffd", 1).join("")),
      );
    }
    line += countLineEnds(text);
    return text;
  }

  for await (const chunk of bytes) yield next(chunk);
  yield next();
}

import { DOMAIN_LABEL, dropIdleJoiners, SIMPLE_DOMAIN } from "./domains.ts";
import { limits } from "./limits.ts";

const ATOM = "[\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]+";
const shape = (label: string): RegExp => new RegExp(`^${ATOM}(?:\\.${ATOM})*@${label}(?:\\.${label})+$`, "u");
const ADDRESS = shape(DOMAIN_LABEL);
/** An account may be stored under any text of this shape, full-width and invisible letters included. */
const STORABLE = shape("[\\p{L}\\p{M}\\p{N}-]+");
const SIMPLE = new RegExp(`^[\\w+-]+(?:\\.[\\w+-]+)*@(?=.*\\.)${SIMPLE_DOMAIN}$`);

/** Joiners may matter in a domain. An embedding inside an address makes it look like another. */
const INVISIBLE = /(?![\u202a-\u202e\u2066-\u2069]|\p{Join_C})\p{DI}/gu;
/** Full-width, half-width and small forms, the ligatures and Arabic shapes that a PDF pastes, and styled letters. */
const VARIANTS =
  /[\uff01-\uffdc\ufe50-\ufefc\u0132\u0133\ufb00-\ufb06\ufb50-\ufdff\u210e\u{1d400}-\u{1d7ff}]+/gu;
const LEADING = /[\s\u0085\p{DI},;]/u;
const TRAILING = /[\s\u0085\p{DI},;.、]/u;

const QUOTED = /^["'`“”„‚«»‹›「『〈《【](.*)["'`“”«»‹›」』〉》】]$/u;
const NAMED = [
  /^([^<>\p{Cc}]*)<([^<>]*)>$/u,
  /^([^[\]\p{Cc}]*)\[([^[\]]*)\]$/u,
  /^([^()\p{Cc}]*)\(([^()]*)\)$/u,
];
/** As in `"Kim <mailto:kim@example.org>"`, which has three. */
const MOST_WRAPPERS = 5;

/** Normalising takes quadratic time on a long run of accents, so such text is not read at all. */
export function isOverlong(text: string): boolean {
  return text.length > limits.emailLength * 4;
}

/** As nearly every address is. It has nothing to fold or unwrap, and looking would cost more than storing it. */
export function isSimpleAddress(text: string): boolean {
  return !isOverlong(text) && SIMPLE.test(text);
}

export function isAddress(text: string): boolean {
  return isSimpleAddress(text) || ADDRESS.test(text);
}

/** Turns what keyboards and word processors make of a character back into that character. */
export function foldCharacters(text: string): string {
  return text
    .replace(INVISIBLE, "")
    .replace(VARIANTS, (run) => run.normalize("NFKC"))
    .replaceAll("。", ".")
    .replace(/[‘’]/g, "'")
    .replace(/[\u2010-\u2013\u2212]/g, "-")
    .normalize("NFC");
}

function trimEdges(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && LEADING.test(text.charAt(start))) start++;
  while (end > start && TRAILING.test(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

function insideMailto(text: string): string | undefined {
  const [, path, fields = ""] = /^mailto:\/*([^?]*)(\?.*)?$/i.exec(text) ?? [];
  if (path === undefined || /[?&](?:to|cc|bcc)=/i.test(fields)) return undefined;
  try {
    return foldCharacters(decodeURIComponent(path));
  } catch {
    return path;
  }
}

function besideName(text: string, wrappers: number): string | undefined {
  const [, name = "", inside] = NAMED.map((pattern) => pattern.exec(text)).find(Boolean) ?? [];
  if (inside === undefined || !/\S@\S/.test(name)) return inside;
  // Some programs repeat the address as the name. Any other address there is a second one.
  const [first, second] = [name, inside].map((part) => unwrap(part, wrappers)?.toLowerCase());
  return first === second ? inside : undefined;
}

function unwrap(wrapped: string, wrappers: number): string | undefined {
  const text = trimEdges(wrapped);
  const at = text.lastIndexOf("@");
  // A domain may need a joiner, or the apostrophe that counts as a letter.
  const name = text
    .slice(0, at + 1)
    .replace(/\p{Join_C}/gu, "")
    .replaceAll("\u02bc", "'");
  const bare = name + text.slice(at + 1);
  if (isAddress(bare)) {
    const address = bare.replace(/@.*/, dropIdleJoiners).normalize("NFC");
    return isAddress(address) ? address : undefined;
  }
  if (wrappers === 0) return undefined;
  const inside = insideMailto(text) ?? QUOTED.exec(text)?.[1] ?? besideName(text, wrappers - 1);
  return inside === undefined ? undefined : unwrap(inside, wrappers - 1);
}

/**
 * The one address in a text, as a mail server takes it: without wrappers, invisible marks or keyboard
 * variants, but in the case and the form of domain that it was given. Undefined if there is no such address.
 */
export function plainAddress(text: string): string | undefined {
  if (isSimpleAddress(text)) return text;
  return isOverlong(text) ? undefined : unwrap(foldCharacters(text), MOST_WRAPPERS);
}

/** As `plainAddress`, but a spelling that an account may be stored under is kept, and so is text with no address. */
export function readAddress(text: string): string {
  if (isOverlong(text) || isSimpleAddress(text)) return text.trim();
  const typed = text.trim().normalize("NFC");
  return STORABLE.test(typed) ? typed : (plainAddress(typed) ?? typed);
}

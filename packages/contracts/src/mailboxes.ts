import { asciiDomain } from "./domains.ts";
import {
  foldCharacters,
  isAddress,
  isOverlong,
  isSimpleAddress,
  plainAddress,
  readAddress,
} from "./spellings.ts";

/** A capital sigma has two lower-case forms, chosen by its place in the word. */
function foldCase(text: string): string {
  return text.toLowerCase().replaceAll("ς", "σ").normalize("NFC");
}

/** IDNA keeps a final sigma apart from the other, and makes a capital into the other. */
function foldDomainCase(domain: string): string {
  return domain.replaceAll("Σ", "σ").toLowerCase().normalize("NFC");
}

/** The spelling to store and to mail, for an address that has no account yet. */
export function mailSpelling(address: string): string {
  return plainAddress(address) ?? readAddress(address);
}

/**
 * The one form in which mailboxes are compared, indexed and counted: plain, in lower case, and with the
 * domain in ASCII. Part of an address is folded as far as it can be. Keys are stored, so a change to this
 * rule needs a migration.
 */
export function emailKey(text: string): string {
  if (isOverlong(text) || isSimpleAddress(text)) return text.trim().toLowerCase();
  const address = mailSpelling(text);
  if (!isAddress(address)) return foldCase(foldCharacters(address).trim());
  const [name = "", domain = ""] = address.split("@");
  return `${foldCase(name)}@${asciiDomain(foldDomainCase(domain)) ?? foldCase(domain)}`;
}

/** Tells apart the spellings of one mailbox that differ in more than case. It is itself such a spelling. */
export function spellingKey(text: string): string {
  if (isOverlong(text) || isSimpleAddress(text)) return emailKey(text);
  const address = readAddress(text);
  const at = address.indexOf("@") + 1;
  return foldCase(address.slice(0, at)) + foldDomainCase(address.slice(at));
}

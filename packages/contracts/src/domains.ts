/** Letters and digits, and the few marks that IDNA allows between certain letters. */
export const DOMAIN_LABEL =
  "(?:[\\p{L}\\p{M}\\p{N}\\u00b7\\u0375\\u05f3\\u05f4\\u0f0b\\u30fb-]|\\p{Join_C})+";
const DOMAIN = new RegExp(`^${DOMAIN_LABEL}(?:\\.${DOMAIN_LABEL})*$`, "u");

/**
 * A last label, spelled both ways. Behind it `URL` cannot read the host as an IPv4 number, and it checks
 * the `xn--` labels of a host that is otherwise ASCII.
 */
const GUARD = { unicode: ".ä", ascii: ".xn--4ca" };

/** Letters and digits of ASCII, with single hyphens, so never `xn--`. IDNA changes nothing in it but the case. */
export const SIMPLE_DOMAIN = "[A-Za-z0-9]+(?:[.-][A-Za-z0-9]+)*";
const SIMPLE = new RegExp(`^${SIMPLE_DOMAIN}$`);

/** The domain as DNS has it, by the platform's IDNA tables. Undefined if they refuse it. */
export function asciiDomain(domain: string): string | undefined {
  if (SIMPLE.test(domain)) return domain.toLowerCase();
  // `URL` would decode a percent sign, and end the host at a slash or a colon.
  if (!DOMAIN.test(domain)) return undefined;
  try {
    const ascii = new URL(`http://${domain}${GUARD.unicode}`).hostname.slice(0, -GUARD.ascii.length);
    return /^[a-z0-9-]+(?:\.[a-z0-9-]+)*$/.test(ascii) ? ascii : undefined;
  } catch {
    return undefined;
  }
}

/** Whether the domain could exist. `URL` leaves out the rule on hyphens. */
export function isMailDomain(domain: string): boolean {
  return asciiDomain(domain) !== undefined && !/(?:^|\.)-|-(?:\.|$)/.test(domain);
}

/** A joiner is part of a name only where it shapes the letters beside it, as in Persian or Sinhala. */
export function dropIdleJoiners(domain: string): string {
  return domain.replace(
    /(?=\p{Join_C})(?<=(\p{L}\p{M}*)?)(.)\2*(?=(\p{M}*\p{L})?)/gu,
    (_run, before: string | undefined, joiner: string, after: string | undefined) =>
      before && asciiDomain(before + joiner + (after ?? "")) ? joiner : "",
  );
}

/** URLSearchParams quietly turns a broken percent-escape into other text, which would be another password. */
export function hasBrokenEscape(text: string): boolean {
  try {
    decodeURIComponent(text);
    return false;
  } catch {
    return true;
  }
}

import type { ImportResult } from "./run.ts";

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function summarise(result: ImportResult): string {
  const details: [string, number][] = [
    ["Of those, without a password (they get in by a reset)", result.withoutPassword],
    ["Of those, disabled", result.disabled],
    ["Already here, and left unchanged", result.existing],
    ["Deleted or anonymous, and left out", result.leftOut],
    ["Hashes that match no account", result.passwords?.unmatched ?? 0],
    ["Bad rows, skipped", result.invalid],
  ];
  const accounts = countOf(result.added, "account");
  return [
    result.stored
      ? `Imported ${accounts}.`
      : `Would import ${accounts}. This was a dry run, so nothing was stored.`,
    ...details
      .filter(([, count]) => count > 0)
      .map(([label, count]) => `  ${label}: ${count.toLocaleString("en")}`),
  ].join("\n");
}

import type { Database } from "@rekey/api";
import { type BadRow, importAccounts, type ImportCounts } from "@rekey/api/transfer";
import { OperatorError } from "@rekey/runtime";
import { Info } from "luxon";
import { toAccount, toPassword } from "./account.ts";
import { chooseColumns, headerKey } from "./columns.ts";
import { FileFault, RowFault } from "./faults.ts";
import type { ImportOptions } from "./options.ts";
import { readRecords } from "./records.ts";
import { type Row, toRow } from "./row.ts";

export interface Source {
  name: string;
  bytes: AsyncIterable<Buffer>;
}

interface ImportJob {
  accounts: Source;
  passwords?: Source;
  options: ImportOptions;
  signal: AbortSignal;
  onBadRow: (message: string) => void;
}

export interface ImportResult extends ImportCounts {
  stored: boolean;
  invalid: number;
  /** Deleted and anonymous accounts. */
  leftOut: number;
}

function located(source: Source, line: number | undefined, message: string): string {
  return `${source.name}${line === undefined ? "" : `, line ${line}`}: ${message}`;
}

/** Reads, checks and stores. It throws an `OperatorError`, and stores nothing, if a file cannot be read to its end. */
export async function runImport(db: Database, job: ImportJob): Promise<ImportResult> {
  const { options, signal } = job;
  if (options.timezone !== undefined && !Info.normalizeZone(options.timezone).isValid) {
    throw new OperatorError("--timezone names no known zone. Give one such as Europe/Paris or UTC+2.");
  }
  const columns = chooseColumns(options.column);
  let unseenHeaders = columns.chosen.map((header) => ({ header, key: headerKey(header) }));
  const at = new Date();
  const now = at.toISOString();
  let [invalid, leftOut] = [0, 0];

  function report(source: Source, { line, reason }: BadRow): void {
    invalid++;
    job.onBadRow(located(source, line, reason));
  }

  async function* read<T>(
    source: Source,
    convert: (row: Row, line: number) => T | undefined,
  ): AsyncGenerator<T> {
    let line: number | undefined;
    try {
      for await (const record of readRecords(source.bytes, columns, options.encoding)) {
        line = record.line;
        try {
          if ("reason" in record) throw new RowFault(record.reason);
          unseenHeaders = unseenHeaders.filter(({ key }) => !record.cells.has(key));
          const converted = convert(toRow(record.cells, columns, options), line);
          if (converted) yield converted;
        } catch (error) {
          if (error instanceof FileFault) error.line = line;
          if (!(error instanceof RowFault)) throw error;
          report(source, { line, reason: error.message });
        }
      }
      if (line === undefined) throw new FileFault("The file holds no accounts.");
    } catch (error) {
      throw error instanceof FileFault
        ? new OperatorError(located(source, error.line, error.message))
        : error;
    }
  }

  function shouldStore({ passwords }: ImportCounts): boolean {
    const [unseen] = unseenHeaders;
    if (unseen) throw new OperatorError(`--column names "${unseen.header}", and there is no such column.`);
    if (job.passwords && passwords?.matched === 0) {
      throw new OperatorError(
        `No hash in ${job.passwords.name} matches an id or an address in ${job.accounts.name}.`,
      );
    }
    return !options.dryRun && (invalid === 0 || Boolean(options.skipInvalid));
  }

  const counts = await importAccounts(db, {
    accounts: read(job.accounts, (row, line) => {
      const account = toAccount(row, line, options, now);
      if (!account) leftOut++;
      return account;
    }),
    passwords: job.passwords && read(job.passwords, toPassword),
    onConflict: (source, row) => report(job[source] ?? job.accounts, row),
    shouldStore,
    signal,
    at,
  });
  return { ...counts, invalid, leftOut };
}

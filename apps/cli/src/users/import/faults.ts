// No fault quotes a cell: in a row whose columns have slipped, any cell may be a password.

/** One row is bad, and the rest can still be read. */
export class RowFault extends Error {}

/** The file cannot be read on without a guess, so `--skip-invalid` does not pass over it. */
export class FileFault extends Error {
  line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

export const MAX_RECORD_LENGTH = 1_000_000;

export function recordTooLong(line: number): FileFault {
  const limit = MAX_RECORD_LENGTH.toLocaleString("en");
  return new FileFault(
    `The record is longer than ${limit} characters. Is a quote or a bracket left open?`,
    line,
  );
}

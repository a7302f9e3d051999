import type { Cells, Columns, Field } from "./columns.ts";
import { readDate } from "./dates.ts";
import { RowFault } from "./faults.ts";
import { isObject } from "./json.ts";
import type { ImportOptions } from "./options.ts";

/** A record's values by field. Each reader throws a `RowFault` for a value of the wrong kind. */
export interface Row {
  cells: Cells;
  /** Whether the column is there, even if it is empty. */
  has: (field: Field) => boolean;
  value: (field: Field) => unknown;
  text: (field: Field) => string | null;
  flag: (field: Field) => boolean | null;
  count: (field: Field) => number;
  date: (field: Field) => string | null;
}

const TRUE = /^(?:true|t|yes|y|on|1(?:\.0+)?|wahr|vrai|verdadero)$/i;
const FALSE = /^(?:false|f|no|n|off|0(?:\.0+)?|falsch|faux|falso)$/i;

export function toRow(cells: Cells, { headers }: Columns, options: ImportOptions): Row {
  function value(field: Field): unknown {
    for (const key of headers[field]) {
      const found = cells.get(key);
      if (found != null && (typeof found !== "string" || found.trim())) return found;
    }
    return null;
  }

  function text(field: Field): string | null {
    const found = value(field);
    // Auth0's hash export comes from MongoDB, which wraps ids and times.
    const plain = isObject(found) ? (found.$oid ?? found.$date ?? found) : found;
    if (plain === null) return null;
    if (typeof plain === "string") return plain.trim();
    if (typeof plain === "number" || typeof plain === "boolean") return String(plain);
    throw new RowFault(`The ${field} field must be text, not a list or an object.`);
  }

  return {
    cells,
    value,
    text,
    has: (field) => headers[field].some((key) => cells.has(key)),
    flag(field) {
      const found = text(field);
      if (found === null) return null;
      if (TRUE.test(found) || FALSE.test(found)) return TRUE.test(found);
      throw new RowFault(`The ${field} field must be true or false.`);
    },
    count(field) {
      const found = text(field) ?? "0";
      if (/^\d{1,9}$/.test(found)) return Number(found);
      throw new RowFault(`The ${field} field must be a whole number.`);
    },
    date(field) {
      const found = text(field);
      // MySQL's way to say "never", and PostgreSQL's to say "for ever".
      if (found === null || found.startsWith("0000-00-00")) return null;
      if (found === "infinity") return "9999-12-31T00:00:00.000Z";
      const date = readDate(found, options);
      if (date) return date;
      throw new RowFault(`The ${field} field must be a date, such as 2024-01-31 08:00:00.`);
    },
  };
}

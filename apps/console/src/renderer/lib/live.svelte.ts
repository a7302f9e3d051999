import { isRekeyError } from "@rekey/client";
import { untrack } from "svelte";
import { attention } from "./attention.svelte.ts";
import { explain } from "./session.svelte.ts";

const REFRESH_MS = 2000;

export interface Live<T> {
  readonly data: T | undefined;
  readonly error: string | undefined;
}

export interface Paged<T> extends Live<T> {
  readonly newer: (() => void) | undefined;
  readonly older: (() => void) | undefined;
}

let changes = $state(0);

/** Makes everything on the screen load again now. */
export function refresh(): void {
  changes++;
}

/** Keeps the result of `load` fresh for as long as the calling component lives, and follows the state it reads. */
export function live<T>(load: () => Promise<T>, everyMs = REFRESH_MS): Live<T> {
  let result = $state.raw<Live<T>>({ data: undefined, error: undefined });

  $effect(() => {
    void changes;
    if (attention.paused && untrack(() => result.data)) return;
    let current = true;
    let timer: ReturnType<typeof setTimeout>;
    async function run(): Promise<void> {
      try {
        const data = await load();
        if (current) result = { data, error: undefined };
      } catch (error) {
        // Asking again cannot mend bad input. Through an outage, the last answer stays up.
        const final = isRekeyError(error) && (error.data?.httpStatus ?? 500) < 500;
        if (current) result = { data: final ? undefined : result.data, error: explain(error) };
        if (final) return;
      }
      if (current && !attention.paused) timer = setTimeout(run, everyMs);
    }
    void run();
    return () => {
      current = false;
      clearTimeout(timer);
    };
  });

  return {
    get data() {
      return result.data;
    },
    get error() {
      return result.error;
    },
  };
}

/** A live list that shows one page at a time, and goes back to the first when `input` changes. */
export function paged<Input, T extends { nextCursor: string | null }>(
  input: () => Input,
  load: (input: Input & { cursor?: string }) => Promise<T>,
  everyMs?: number,
): Paged<T> {
  let cursors: string[] = $derived((input(), []));
  const page = live(() => load({ ...input(), cursor: cursors.at(-1) }), everyMs);
  return {
    get data() {
      return page.data;
    },
    get error() {
      return page.error;
    },
    get newer() {
      return cursors.length > 0 ? () => void (cursors = cursors.slice(0, -1)) : undefined;
    },
    get older() {
      const next = page.data?.nextCursor;
      return next ? () => void (cursors.includes(next) || (cursors = [...cursors, next])) : undefined;
    },
  };
}

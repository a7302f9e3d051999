import { stopRequested } from "../lifetime.ts";

/** Aborts at Ctrl-C, so that a long command can unwind and stop the embedded database that it started. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  void stopRequested().then(() => controller.abort());
  return controller.signal;
}

import { PerformanceObserver } from "node:perf_hooks";
import { getHeapSpaceStatistics, setFlagsFromString } from "node:v8";

/** The room for new objects doubles from 2 MB until it is past this. At 2 MB, a busy API is an eighth slower. */
const ENOUGH_BYTES = 6e6;
/** A process is busy while this many turns of its event loop collect garbage within the window. */
const BUSY = { turns: 10, windowMs: 1000 };

function hasRoom(): boolean {
  const space = getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space");
  return !space || space.space_size > ENOUGH_BYTES;
}

/**
 * Under a steady stream of short-lived objects, V8 sets aside over 100 MB for new ones and lets the old space grow
 * fourfold between collections. A running process cannot set a largest size, only whether the space may grow. It may
 * only while the process is busy, because one long turn, as when code is loaded, can double it several times.
 * V8 shrinks it again when there is little to do.
 */
export function keepHeapSmall(): void {
  let growing: boolean | undefined;
  function letGrow(wanted: boolean): void {
    if (wanted !== growing) setFlagsFromString(`--semi-space-growth-factor=${wanted ? 2 : 1}`);
    growing = wanted;
  }
  letGrow(false);
  setFlagsFromString("--heap-growing-percent=30");

  const turnsMs: number[] = [];
  const quiet = setTimeout(letGrow, BUSY.windowMs, false).unref();
  new PerformanceObserver(() => {
    const nowMs = performance.now();
    const busy = turnsMs.push(nowMs) > BUSY.turns && nowMs - (turnsMs.shift() ?? 0) < BUSY.windowMs;
    letGrow(busy && !hasRoom());
    if (growing) quiet.refresh();
  }).observe({ type: "gc" });
}

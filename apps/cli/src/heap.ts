import { PerformanceObserver } from "node:perf_hooks";
import { getHeapSpaceStatistics, setFlagsFromString } from "node:v8";

/** The room for new objects in a busy process. With a quarter of it, collecting takes an eighth of the speed. */
const BUSY_BYTES = 8 * 2 ** 20;
/** A process is busy while this many turns of its event loop a second collect garbage. */
const BUSY_TURNS = 10;

function roomForNewObjects(): number {
  return (
    getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space")?.space_size ?? Infinity
  );
}

/**
 * Under a steady stream of short-lived objects, V8 sets aside over 100 MB for new ones and lets the old space grow
 * fourfold between collections. A running process cannot set the largest size, only the factor of the next growth.
 * That is 1 unless the process is busy, because loading code would take several steps at once. V8 shrinks an idle one.
 */
export function keepHeapSmall(): void {
  setFlagsFromString("--heap-growing-percent=30");
  setFlagsFromString("--semi-space-growth-factor=1");
  const turnsMs: number[] = [];
  let factor = 1;
  new PerformanceObserver(() => {
    const nowMs = performance.now();
    const busy = turnsMs.push(nowMs) > BUSY_TURNS && nowMs - (turnsMs.shift() ?? 0) < 1000;
    const wanted = busy ? Math.max(1, Math.round(BUSY_BYTES / roomForNewObjects())) : 1;
    if (wanted !== factor) setFlagsFromString(`--semi-space-growth-factor=${(factor = wanted)}`);
  }).observe({ type: "gc" });
}

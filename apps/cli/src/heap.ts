import { setFlagsFromString } from "node:v8";

/**
 * Under a steady stream of short-lived objects, V8 sets aside over 100 MB for new ones and lets the old
 * space grow fourfold between collections. Rekey keeps little alive, so small spaces cost it little time.
 */
export function keepHeapSmall(): void {
  setFlagsFromString("--semi-space-growth-factor=1");
  setFlagsFromString("--heap-growing-percent=30");
}

import { setFlagsFromString } from "node:v8";

/** A long stream of short-lived rows makes V8 keep over 100 MB more for new objects, and gain no speed by it. */
export function keepHeapSmall(): void {
  setFlagsFromString("--semi-space-growth-factor=1");
}

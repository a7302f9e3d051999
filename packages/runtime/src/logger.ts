import { type DestinationStream, type Logger, pino } from "pino";
import type { Settings } from "./settings.ts";

export type { Logger };

/** Drivers hang query values and connection secrets on their errors, so only these fields are kept. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const code = "code" in error ? error.code : undefined;
  return { type: error.name, message: error.message, code, stack: error.stack };
}

/** Writes once for each turn of the event loop. Under load, a system call for each line took a tenth of the time. */
function gathered(destination: DestinationStream): DestinationStream {
  let pending = "";
  function flush(): void {
    if (pending) destination.write(pending);
    pending = "";
  }
  process.on("exit", flush);
  return {
    write(line) {
      if (!pending) setImmediate(flush);
      pending += line;
    },
  };
}

async function standardOutput(): Promise<DestinationStream> {
  if (!process.stdout.isTTY) return gathered(pino.destination(1));
  const { default: pretty } = await import("pino-pretty");
  return pretty({ sync: true, singleLine: true, ignore: "pid,hostname", translateTime: "SYS:HH:MM:ss" });
}

/** JSON lines, or readable lines when the output is a terminal. */
export async function createLogger(
  level: Settings["LOG_LEVEL"],
  stream?: DestinationStream,
): Promise<Logger> {
  return pino({ level, serializers: { err: describeError } }, stream ?? (await standardOutput()));
}

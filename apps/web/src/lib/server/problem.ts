import { isRekeyError } from "@rekey/client";
import { messages } from "@rekey/contracts/messages";
import { isHttpError, type RequestEvent } from "@sveltejs/kit";
import type { Problem, Visit } from "../../../server/visit.ts";

const UNREACHABLE_RETRY_SECONDS = 5;
const PASSED_ON = [404, 413, 429, 503];

/** What to tell the visitor about an error that belongs to no field. */
export function problemOf(error: unknown, { log, requestId }: Visit): Problem {
  if (isHttpError(error)) return { status: error.status, message: error.body.message };
  const data = isRekeyError(error) ? error.data : undefined;
  if (data && PASSED_ON.includes(data.httpStatus)) {
    return {
      status: data.httpStatus,
      message: (error as Error).message,
      retryAfterSeconds: data.retryAfterSeconds,
    };
  }
  log.error({ requestId, err: error }, "request failed");
  // No reply at all, or a refused service key.
  return isRekeyError(error) && data?.httpStatus !== 500
    ? { status: 503, message: messages.unavailable, retryAfterSeconds: UNREACHABLE_RETRY_SECONDS }
    : { status: 500, message: messages.serverError };
}

export async function problemResponse(event: RequestEvent, problem: Problem): Promise<Response> {
  const { visit, limitHeaders } = event.locals;
  visit.problem = problem;
  const content = visit.wantsJson
    ? Response.json({ message: problem.message })
    : await event.fetch("/problem");
  const headers = new Headers([...content.headers, ...limitHeaders]);
  if (problem.retryAfterSeconds) headers.set("retry-after", String(problem.retryAfterSeconds));
  return new Response(content.body, { status: problem.status, headers });
}

/** Headers by which a back end tells the API on whose behalf it calls. */
export const headerNames = {
  serviceKey: "x-rekey-service-key",
  visitorIp: "x-rekey-visitor-ip",
  visitorAgent: "x-rekey-visitor-agent",
  requestId: "x-request-id",
} as const;

export type FieldErrors = Record<string, string[]>;

/** The `data` of every error reply. */
export interface ErrorData {
  /** A tRPC error code, such as `BAD_REQUEST` or `TOO_MANY_REQUESTS`. */
  code: string;
  httpStatus: number;
  path?: string;
  /** What to show beside each field of the form. */
  fieldErrors?: FieldErrors;
  /** How long to wait before the same call can succeed. */
  retryAfterSeconds?: number;
}

import { limits } from "@rekey/contracts/limits";
import { hasBrokenEscape } from "@rekey/runtime/escapes";
import { error } from "@sveltejs/kit";
import { z } from "zod";

async function readBytes(request: Request): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  let size = Number(request.headers.get("content-length"));
  if (request.body && size <= limits.bodyBytes) {
    size = 0;
    // Cancelling would close the connection before the refusal could be sent.
    for await (const chunk of request.body.values({ preventCancel: true })) {
      if ((size += chunk.length) > limits.bodyBytes) break;
      chunks.push(chunk);
    }
  }
  if (size > limits.bodyBytes) error(413, "The body is larger than 64 KiB.");
  return Buffer.concat(chunks);
}

async function parse(bytes: Uint8Array<ArrayBuffer>, type: string): Promise<unknown> {
  if (/^multipart\/form-data/i.test(type)) {
    return Object.fromEntries(await new Response(bytes, { headers: { "content-type": type } }).formData());
  }
  const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  if (/json/i.test(type)) return JSON.parse(text);
  return hasBrokenEscape(text) ? undefined : Object.fromEntries(new URLSearchParams(text));
}

/** The named fields of a form or a JSON object. One that is missing, or is not text, is empty. */
export async function readFields<Name extends string>(
  request: Request,
  names: Name[],
): Promise<Record<Name, string>> {
  const bytes = await readBytes(request);
  let body: Record<string, unknown> = {};
  if (bytes.length > 0 && names.length > 0) {
    const type = request.headers.get("content-type") ?? "";
    if (!/^(application\/(x-www-form-urlencoded|([\w.-]+\+)?json)|multipart\/form-data)/i.test(type)) {
      error(415, "Send a form or JSON.");
    }
    const parsed = await parse(bytes, type).catch(() => undefined);
    body =
      z.looseObject({}).safeParse(parsed).data ??
      error(400, "The body is not a well-formed form or JSON object.");
  }
  const entries = names.map((name) => [name, typeof body[name] === "string" ? body[name] : ""]);
  return Object.fromEntries(entries) as Record<Name, string>;
}

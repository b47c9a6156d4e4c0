/** Reads a server's answer: our own shape, and those of Laravel, Rails and ASP.NET. */
import { pathOf } from '../../rules/paths.js';
import type { ServerErrors, SubmitResult } from './result.js';

type Json = Record<string, unknown>;

/** `names` are the form's fields, for servers that spell them in a way of their own. */
export async function readResponse(response: Response, names: string[]): Promise<SubmitResult> {
  const isJson = /[/+]json/.test(response.headers.get('content-type') ?? '');
  // The handler may have read the body already, and a listener may want to.
  const text = response.bodyUsed ? '' : await response.clone().text();
  const data: unknown = isJson && text.trim() ? JSON.parse(text) : undefined;
  const body = Object(data) as Json;

  const ok = response.ok && body.ok !== false && body.valid !== false;
  const errors = ok ? undefined : errorsIn(body, response.status, names);
  // Laravel's message repeats its first error, and ASP.NET's says only that there are some.
  const message = errors && !('ok' in body) ? undefined : (body.message ?? body.detail);
  return {
    ok,
    message: typeof message === 'string' ? message : undefined,
    data: 'ok' in body && 'data' in body ? body.data : data,
    errors,
  };
}

function errorsIn(body: Json, status: number, names: string[]): ServerErrors | undefined {
  // Rails's scaffold answers with the map itself.
  const isBare =
    status === 422 && (Array.isArray(body) || Object.values(body).every(Array.isArray));
  const errors = body.errors ?? (isBare ? body : undefined);
  if (!errors || typeof errors !== 'object') return undefined;
  const problems = Array.isArray(errors)
    ? errors.map((item: unknown) => (typeof item === 'string' ? { message: item } : item))
    : Object.entries(errors).flatMap(([key, messages]: [string, unknown]) =>
        [messages].flat().map((message) => ({ message, fields: [nameFor(key, names)] })),
      );
  const told = problems.filter((problem) => typeof (problem as Json | null)?.message === 'string');
  return told.length ? (told as ServerErrors) : undefined;
}

/** ASP.NET says `Items[0].Qty` for `items[0][qty]`, and Rails `email` for `user[email]`. */
function nameFor(key: string, names: string[]): string {
  if (names.includes(key)) return key;
  const loosely = (name: string): string =>
    `.${pathOf(name.replace(/^\$|_attributes\b/g, '')).join('.')}`.toLowerCase();
  const wanted = loosely(key);
  const alike = names.filter((name) => loosely(name).endsWith(wanted));
  return alike.find((name) => loosely(name) === wanted) ?? (alike.length === 1 ? alike[0]! : key);
}

import type { Check, Verdict } from './check.js';

const REFUSALS = [400, 409, 422];

/** The check that a `remote` criterion stands for. */
export const remoteCheck =
  (url: string): Check =>
  async (value, { field, signal }) => {
    const query = new URLSearchParams();
    const entries = field ? [[field.name, value] as const] : Object.entries(value as object);
    for (const [name, held] of entries) {
      for (const item of [held ?? []].flat()) {
        query.append(name, item instanceof File ? item.name : String(item));
      }
    }
    const address = url.replace(/#.*/, '');
    const response = await fetch(`${address}${address.includes('?') ? '&' : '?'}${query}`, {
      headers: { accept: 'application/json' },
      // The answer to the same question changes: a name that was free gets taken.
      cache: 'no-store',
      signal,
    });
    return verdictOf(response, await response.text());
  };

function verdictOf({ ok, status, headers, url }: Response, body: string): Verdict {
  const type = headers.get('content-type') ?? '';
  const isJson = /[/+]json/.test(type) && body.trim();
  if (ok && !body.trim()) return true;
  if (ok && isJson) return JSON.parse(body) as Verdict;
  if (!REFUSALS.includes(status)) throw new Error(`${url} answered ${status} ${type}`);

  const answer: unknown = isJson && JSON.parse(body);
  if (typeof answer === 'string') return answer;
  return { ...(answer as object), valid: false };
}

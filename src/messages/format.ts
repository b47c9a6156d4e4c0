import type { Moment } from '../rules/moments.js';
import { perLanguage, withFallback } from './language.js';

export interface FileSize {
  bytes: number;
  /** Whether to tell it in KiB and MiB, as its limit was written, rather than in kB and MB. */
  binary: boolean;
}

/** What a placeholder stands for. A list is one of alternatives. */
export type Param = string | number | Moment | FileSize | readonly string[];

export type Params = Readonly<Record<string, Param | undefined>>;

const numbers = perLanguage(
  (lang) =>
    new Intl.NumberFormat(withFallback(lang), {
      maximumFractionDigits: 20,
      numberingSystem: 'latn',
    }),
);
const lists = {
  and: perLanguage((lang) => new Intl.ListFormat(withFallback(lang))),
  or: perLanguage((lang) => new Intl.ListFormat(withFallback(lang), { type: 'disjunction' })),
};
export const plurals = perLanguage((lang) => new Intl.PluralRules(withFallback(lang)));

export const formatList = (items: readonly string[], joiner: 'and' | 'or', lang: string): string =>
  lists[joiner](lang).format(items);

/** Numbers and dates are written as they may be typed, so every example can be copied. */
export function formatParam(param: Exclude<Param, readonly string[]>, lang: string): string {
  if (typeof param === 'string') return param;
  if (typeof param === 'number') return numbers(lang).format(param);
  return 'bytes' in param ? formatSize(param, lang) : formatMoment(param, lang);
}

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

function formatSize({ bytes, binary }: FileSize, lang: string): string {
  const base = binary ? 1024 : 1000;
  let power = 0;
  while (power < 3 && bytes >= base ** (power + 1)) power++;
  // Rounded up, so that a file just over a limit is never said to be at it.
  const amount = Math.ceil((bytes * 100) / base ** power) / 100;
  // Intl has no binary units.
  if (binary && power) return `${numbers(lang).format(amount)}\u00a0${' KMG'[power]}iB`;
  const unitDisplay = power ? 'short' : 'long';
  return amount.toLocaleString(withFallback(lang), {
    style: 'unit',
    unit: UNITS[power],
    unitDisplay,
  });
}

function formatMoment({ date, time }: Moment, lang: string): string {
  if (date?.includes('W')) return date.replace(/^00/, '');
  const isMonth = date?.length === 9;
  const day = date ? date + (isMonth ? '-01' : '') : '002000-01-01';
  return new Date(`+${day}T${time ?? '00:00'}Z`).toLocaleString(withFallback(lang), {
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem: 'latn',
    ...(date && {
      year: 'numeric',
      month: isMonth ? 'long' : 'numeric',
      day: isMonth ? undefined : 'numeric',
    }),
    ...(time && {
      hourCycle: 'h23',
      hour: '2-digit',
      minute: '2-digit',
      second: time.includes(':00.') ? undefined : '2-digit',
    }),
  });
}

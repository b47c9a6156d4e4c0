/** The subjects that compare the members' values. */
import { withFallback } from '../messages/language.js';
import { membersOf } from './counting.js';
import { isFreeText, isNumeric, type Entry, type Field, type Member } from './field.js';
import { readMoment } from './moments.js';
import { exactSum, readNumber } from './numbers.js';
import { compare, isMoment, readLike, unreadable, type Quantity } from './quantities.js';
import type { Finding, GroupLimits, Tried } from './subjects.js';
import { toAscii } from './text.js';

interface Held<Value> {
  member: Member;
  value: Value;
}

const entriesOf = (tried: readonly Tried[]): Held<Entry>[] =>
  tried.flatMap(({ member, entries }) => entries.map((value) => ({ member, value })));

/** Gives equal entries equal keys. `1.0` is `1` beside a number input, but `007` is not `7` in text. */
function sameness(tried: readonly Tried[]): (entry: Entry, field: Field) => string {
  const numeric = tried.some(({ member }) => isNumeric(member[0]));
  return (entry, field) => {
    if (typeof entry !== 'string') return JSON.stringify([entry.name, entry.size]);
    return JSON.stringify((numeric ? readNumber(entry, field) : undefined) ?? entry);
  };
}

export function equal(tried: readonly Tried[]): Finding {
  const keyOf = sameness(tried);
  const keys = tried.map(({ entries, member }) => entries.map((e) => keyOf(e, member[0])).join());
  const members = membersOf(tried);
  const blamed = members.filter((_, index) => keys[index] !== keys[0]);
  if (!blamed.length) return undefined;
  return { wording: 'equal', blamed, listed: members, other: members.slice(0, 1) };
}

export function distinct(tried: readonly Tried[]): Finding {
  const keyOf = sameness(tried);
  const holders = new Map<string, Member>();
  const blamed = new Set<Member>();
  const listed = new Set<Member>();
  for (const { member, value } of entriesOf(tried)) {
    const key = keyOf(value, member[0]);
    const holder = holders.get(key);
    if (holder) {
      blamed.add(member);
      listed.add(holder).add(member);
    } else {
      holders.set(key, member);
    }
  }
  return blamed.size
    ? { wording: 'distinct', blamed: [...blamed], listed: [...listed] }
    : undefined;
}

export function ascending(tried: readonly Tried[], { strict }: GroupLimits): Finding {
  const entries = entriesOf(tried);
  const like = kindOf(entries);
  if (like === undefined) {
    const languages = withFallback(tried[0]!.member[0].lang);
    const collator = new Intl.Collator(languages, { numeric: true, sensitivity: 'accent' });
    const text = (entry: Entry): string => (typeof entry === 'string' ? entry : entry.name);
    return inOrder(entries, (a, b) => collator.compare(text(a), text(b)), strict, 'Moment');
  }
  return withQuantities(entries, like, (quantities) =>
    inOrder(quantities, compare, strict, isMoment(like) ? 'Moment' : ''),
  );
}

export function sumOf(tried: readonly Tried[], { min, max }: GroupLimits): Finding {
  return withQuantities(entriesOf(tried), 0, (quantities) => {
    const total = exactSum(quantities.map(({ value }) => Number(value)));
    const side = total < Number(min) ? 'sumMin' : total > Number(max) && 'sumMax';
    if (!side) return undefined;
    return {
      wording: min === max ? 'sumExact' : side,
      blamed: membersOf(tried),
      params: { total },
    };
  });
}

/** An example of what the entries are meant to be, or nothing when they are words. */
function kindOf(entries: readonly Held<Entry>[]): Quantity | undefined {
  let kind: Quantity | undefined;
  for (const { value, member } of entries) {
    if (typeof value !== 'string') continue;
    const [field] = member;
    const moment = readMoment(value, field);
    if (moment) return moment;
    // `Jan 5, 2030` and `$1,000` cannot be read, but to sort them as words would be to misread them.
    const text = isFreeText(field) ? toAscii(value).slice(0, 40) : '';
    if (readNumber(value, field) !== undefined) kind ??= 0;
    else if (/^\d+[-./]\d\d?[-./]\d|\d\S* .*\d{4}$/.test(text)) kind = { date: '0' };
    else if (/^\d+:\d/.test(text)) kind = { time: '0' };
    else if (/^\P{L}*\d|\d[., ]\d/u.test(text)) kind ??= 0;
  }
  return kind;
}

function withQuantities(
  entries: readonly Held<Entry>[],
  like: Quantity,
  judge: (quantities: Held<Quantity>[]) => Finding,
): Finding {
  const quantities = [];
  for (const { member, value: entry } of entries) {
    const value = readLike(like, entry, member[0]);
    if (value === undefined) return { ...unreadable(like), blamed: [member] };
    quantities.push({ member, value });
  }
  return judge(quantities);
}

function inOrder<Value>(
  held: readonly Held<Value>[],
  order: (a: Value, b: Value) => number,
  strict: boolean | undefined,
  kind: 'Moment' | '',
): Finding {
  const pairs = held.flatMap((later, index) => {
    const earlier = held[index - 1];
    if (!earlier) return [];
    const step = order(later.value, earlier.value);
    return step > 0 || (step === 0 && !strict)
      ? []
      : { earlier: earlier.member, later: later.member };
  });
  if (!pairs[0]) return undefined;
  return {
    wording: `${strict ? 'above' : 'notBelow'}${kind}`,
    blamed: pairs.map(({ later }) => later),
    listed: held.map(({ member }) => member),
    other: [pairs[0].earlier],
  };
}

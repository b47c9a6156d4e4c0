import type { Param } from '../messages/format.js';
import { describeRule, toAttribute } from './attributes.js';
import { toCheck, type Check } from './check.js';
import { compileCondition, type CompiledCondition } from './conditions.js';
import { criteria, type Criterion } from './criteria.js';
import { readCount } from './limits.js';
import { isMoment } from './quantities.js';
import { lookupsOf, type Lookup } from './references.js';
import { remoteCheck } from './remote.js';
import type { Criteria, MemberSpec, References, Rule } from './rule.js';
import { subjects, type GroupLimits, type Subject } from './subjects.js';
import { listItems, unquote } from './text.js';
import { checksNumber } from './validator-names.js';

export interface CompiledCheck {
  /** `check` for a function, `remote`, or the name that it is looked up by. */
  code: string;
  /** Nothing for a named check, which may be defined later. */
  run?: Check;
  options?: unknown;
  debounce: number;
}

export interface CompiledCriteria {
  tests: { code: string; criterion: Criterion<unknown, unknown>; limit: unknown }[];
  checks: CompiledCheck[];
  /** The limits by criterion, for placeholders. */
  limits: Record<string, Param>;
}

export interface Reference {
  /** As the author wrote it. */
  text: string;
  lookups: readonly Lookup[];
  prop?: string;
  criteria: CompiledCriteria;
}

/** Whether a rule reads the fields of one of its references as numbers. */
export const readsNumbers = ({ subject }: CompiledRule, { criteria }: Reference): boolean =>
  subject?.readsNumbers ??
  (typeof (criteria.limits.min ?? criteria.limits.max) === 'number' ||
    criteria.checks.some(checksNumber));

/** A rule with its attributes parsed and found sound. */
export interface CompiledRule {
  source: Rule;
  /** The subject's name, or `check` for a check of the whole form. */
  code: string;
  subject: Subject | undefined;
  references: readonly Reference[];
  criteria: CompiledCriteria;
  group: GroupLimits;
  conditions: readonly CompiledCondition[];
  /** The checks that it asks for by name, its members' too. */
  checkNames: readonly string[];
}

export const brokenRule = (rule: Rule, cause: unknown): Error =>
  new Error(`${describeRule(rule)} is broken: ${(cause as Error).message}`, { cause });

/** Throws with the cause if the rule is broken. */
export function compileRule(source: Rule): CompiledRule {
  const [code, second] = Object.keys(source).filter(
    (key): key is keyof typeof subjects =>
      Object.hasOwn(subjects, key) && isGiven(source[key as 'for']),
  );
  if (second) {
    const both = `${toAttribute(code!)} and ${toAttribute(second)}`;
    throw new Error(`it has two subjects, ${both}: list all its fields in one of them`);
  }
  expectTexts(source);
  const subject = code && subjects[code];
  const group = readGroupLimits(source, subject);
  // The limits that the group takes are not its members' too.
  const forMembers =
    subject?.needs?.[0] === 'min' ? { ...source, min: undefined, max: undefined } : source;
  const criteria = compileCriteria(forMembers, source);
  if (!code && (!criteria.checks.length || criteria.tests.length || source.find || source.remote)) {
    throw new Error('it needs a subject, such as for or none-of, or else only a check');
  }
  expectOneOf(source, 'severity', ['error', 'warning']);
  expectOneOf(source, 'showOn', ['change', 'input', 'submit']);
  if (isGiven(source.typingDelay)) naming('typingDelay', () => readCount(source.typingDelay!));

  const toReference = (item: string | MemberSpec): Reference => {
    if (typeof item === 'string') return { text: item, lookups: lookupsOf(item), criteria };
    const { name, find, prop, ...own } = item;
    if (!name && !find) throw new Error('a member has neither name nor find');
    return {
      text: name ?? find!,
      lookups: name ? lookupsOf(name) : [{ by: 'selector', key: find! }],
      prop,
      criteria: Object.keys(own).length
        ? compileCriteria({ ...forMembers, ...own }, source)
        : criteria,
    };
  };
  const references = code ? itemsOf(source[code]!, source.find).map(toReference) : [];
  const conditions = (['when', 'unless'] as const).flatMap((key) =>
    (source[key] ?? '') === ''
      ? []
      : naming(key, () => compileCondition(source[key]!, key === 'when')),
  );
  const checkNames = [{ criteria }, ...references].flatMap((each) =>
    each.criteria.checks.flatMap((check) => (check.run ? [] : check.code)),
  );
  return {
    source,
    code: code ?? 'check',
    subject,
    references,
    criteria,
    group,
    conditions,
    checkNames: [...new Set(checkNames)],
  };
}

function itemsOf(references: References, find: string | undefined): (string | MemberSpec)[] {
  const isText = typeof references === 'string';
  if (!isText && !(Symbol.iterator in Object(references)))
    throw new Error('its subject is not a list of fields');
  const items: (string | MemberSpec)[] = isText
    ? listItems(references).map(unquote)
    : [...references];
  if (find) items.push({ find });
  if (isText && !items.length) throw new Error('it names no field');
  return items;
}

function compileCriteria(given: Criteria, { debounce }: Rule): CompiledCriteria {
  const compiled: CompiledCriteria = { tests: [], checks: [], limits: {} };
  for (const [code, criterion] of CRITERIA) {
    const value = given[code];
    if (!isGiven(value)) continue;
    const limit = naming(code, () => criterion.read(value));
    compiled.tests.push({ code, criterion, limit });
    compiled.limits[code] = code === 'pattern' ? String(value) : (limit as Param);
  }

  const wait = isGiven(debounce) ? naming('debounce', () => readCount(debounce)) : undefined;
  const options = naming('options', () => readOptions(given.options));
  for (const check of isGiven(given.check) ? [given.check].flat() : []) {
    if (typeof check !== 'string') {
      compiled.checks.push({ code: 'check', run: toCheck(check), debounce: wait ?? 0 });
      continue;
    }
    for (const code of listItems(check)) {
      const own = Object.hasOwn(options, code) ? options[code] : undefined;
      compiled.checks.push({ code, options: own, debounce: wait ?? 0 });
    }
  }
  if (given.remote) {
    compiled.checks.push({ code: 'remote', run: remoteCheck(given.remote), debounce: wait ?? 300 });
  }
  return compiled;
}

const CRITERIA = Object.entries(criteria) as [keyof typeof criteria, Criterion<unknown, unknown>][];

function readGroupLimits(source: Rule, subject: Subject | undefined): GroupLimits {
  const limits: GroupLimits = { strict: source.strict };
  if (!subject?.needs) return limits;
  const [low, high] = subject.needs.map((key) => {
    const given = source[key];
    if (!isGiven(given)) return undefined;
    const limit = naming(key, () =>
      (key === 'min' || key === 'max' ? criteria[key].read : readCount)(given),
    );
    if (isMoment(limit)) throw new Error(`${key}: "${given}" is not a number`);
    return (limits[key] = limit);
  });
  const [lowName, highName] = subject.needs.map(toAttribute);
  if (low === undefined && high === undefined)
    throw new Error(`it needs ${lowName} or ${highName}`);
  if (low! > high!) throw new Error(`${lowName} is more than ${highName}`);
  return limits;
}

function readOptions(given: Criteria['options']): Record<string, unknown> {
  const options: unknown = typeof given === 'string' ? JSON.parse(given) : (given ?? {});
  if (options?.constructor === Array || Object(options) !== options) {
    throw new Error('expected an object with a key for each check');
  }
  return options as Record<string, unknown>;
}

function expectTexts(source: Rule): void {
  for (const key in source) {
    const given: unknown = source[key as keyof Rule];
    if (typeof given === 'string' || !isGiven(given)) continue;
    if (/^(message.*|find|within|remote|invalidClass)$/.test(key)) {
      throw new Error(`${toAttribute(key)}: expected text`);
    }
  }
}

function expectOneOf(source: Rule, key: 'severity' | 'showOn', words: string[]): void {
  const word = source[key];
  if (word && !words.includes(word)) {
    throw new Error(`${toAttribute(key)}: "${word}" is not one of ${words.join(', ')}`);
  }
}

/** Frameworks pass `null` and `false` for a property that is not set. */
const isGiven = <Value>(value: Value): value is NonNullable<Value> => (value ?? false) !== false;

/** Puts the attribute's name before whatever `read` throws. */
function naming<Result>(key: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    throw new Error(`${toAttribute(key)}: ${(cause as Error).message}`, { cause });
  }
}

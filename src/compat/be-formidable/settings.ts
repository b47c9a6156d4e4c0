/** Translates the JSON of be-formidable 0.0.17 and 0.0.18 into our rules. */
import type { MemberSpec, Rule } from '../../index.js';
import { parseJson } from './json.js';

/** One item of `invalidIf` or `validOnlyIf`. It fails when any of its rules does. */
export interface Requirement {
  rules: Rule[];
  /** Only those given beside a message: without one, they are the message. */
  instructions?: string;
  invalidCssClass?: string;
}

export interface Trigger {
  type: string;
  options?: AddEventListenerOptions;
}

export interface Settings {
  requirements: Requirement[];
  triggers: Trigger[];
}

/** The names that the form's fields have when it is upgraded. */
type FieldNames = ReadonlySet<string | null>;
type Given = Record<string, unknown>;
type Subjects = Record<string, 'noneOf' | 'atLeastOneOf' | 'equal'>;

/** The subjects that each list takes, and what we call them. */
const SUBJECTS = {
  invalidIf: { noneOf: 'noneOf' },
  validOnlyIf: { atLeastOneOf: 'atLeastOneOf', equals: 'equal' },
} as const;

const TEXTS = ['message', 'invalidMessage', 'instructions', 'invalidCssClass'];

/** Throws with the cause, and its place in the JSON, when the settings cannot be understood. */
export function readSettings(json: string, names: FieldNames): Settings {
  const keys = [...Object.keys(SUBJECTS), 'checkValidityOn'];
  const given = toObject(json.trim() ? parseJson(json) : {}, 'the value', keys);
  return {
    requirements: Object.entries(SUBJECTS).flatMap(([list, subjects]) =>
      toList(given[list]).map((item, index) =>
        toRequirement(item, `${list}[${index}]`, subjects, names),
      ),
    ),
    triggers: toList(given.checkValidityOn).map(toTrigger),
  };
}

function toRequirement(
  item: unknown,
  path: string,
  subjects: Subjects,
  names: FieldNames,
): Requirement {
  const keys = Object.keys(subjects);
  const given = toObject(item, path, [...keys, ...TEXTS]);
  const [message, invalidMessage, instructions, invalidCssClass] = TEXTS.map((key) => {
    const text = given[key] ?? '';
    if (typeof text !== 'string') throw new TypeError(`${path}.${key} must be text`);
    return text || undefined;
  });
  const objection = invalidMessage ?? message;
  const rules = Object.entries(subjects)
    .filter(([name]) => given[name])
    .map(([name, subject]) => {
      const rule: Rule = { message: objection ?? instructions, invalidClass: invalidCssClass };
      rule[subject] = toList(given[name]).map((member) =>
        toMember(member, `${path}.${name}`, names),
      );
      return rule;
    });
  if (!rules.length) throw new TypeError(`${path} needs ${keys.join(' or ')}`);
  return { rules, instructions: objection && instructions, invalidCssClass };
}

function toMember(member: unknown, path: string, names: FieldNames): string | MemberSpec {
  if (typeof member !== 'string') return toObject(member, `each member of ${path}`);
  const [, sign, name = '', prop] = /^([@#]?)([^.]+)(?:\.(\w+))?$/.exec(member) ?? [];
  if (sign === '#') return { find: `#${CSS.escape(name)}`, prop };
  // As a reference, `pad.signed` would find nothing while `pad` has yet to be given that property.
  return prop && names.has(name) && !names.has(`${name}.${prop}`) ? { name, prop } : member;
}

function toTrigger(item: unknown): Trigger {
  const { type, options } = (typeof item === 'string' ? { type: item } : Object(item)) as Trigger;
  if (typeof type !== 'string') throw new TypeError('checkValidityOn needs the type of an event');
  return { type, options };
}

const toList = (given: unknown): unknown[] => [given ?? []].flat();

function toObject(given: unknown, path: string, keys?: readonly string[]): Given {
  if (Object(given) !== given || Array.isArray(given)) {
    throw new TypeError(`${path} must be an object`);
  }
  for (const key of Object.keys(given as Given)) {
    if (!keys || keys.includes(key)) continue;
    console.warn(`be-formidable ignores "${key}" in ${path}, which takes ${keys.join(', ')}`);
  }
  return given as Given;
}

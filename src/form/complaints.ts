/** Words what the proofreader has found. */
import type { ActiveRule } from '../rules/active-rule.js';
import { describeRule } from '../rules/attributes.js';
import type { Rule } from '../rules/rule.js';
import { misspellings, nearest, noSuchField, suggest } from '../rules/spelling.js';
import { matchesIn } from './dom.js';
import type { LiveForm } from './live-form.js';

const EXPECTED = new Map([
  ['show-on', 'change, input or submit'],
  ['report', 'inline or native'],
  ['form', 'the id of a form'],
]);

const ATTRIBUTES = [...EXPECTED.keys(), 'typing-delay', 'summary', 'novalidate'];

export function complaintsAbout(
  live: LiveForm,
  attributes: readonly Attr[],
  rules: readonly [ActiveRule, Rule][],
): string[] {
  if (live.signal.aborted) return [];
  const ofWrapper = live.association.isContested ? [] : attributes.flatMap(aboutAttribute);
  const names = live.evaluator.form.names();
  // A control whose element is still loading is no misspelling.
  const loading = matchesIn(live.root, ':not(:defined)').flatMap((element) => [
    element.id,
    element.getAttribute('name'),
  ]);
  const ofRules = rules.flatMap(([rule, spelt]) => {
    const unmatched = (live.rules.isCurrent(rule) ? rule.unmatched() : [])
      .filter((name) => !loading.includes(name))
      .map((name) => noSuchField(name, names));
    const complaints = [...misspellings(spelt, rule.compiled), ...unmatched];
    return complaints.map((complaint) => `${describeRule(spelt)}: ${complaint}`);
  });
  return [...ofWrapper.map((complaint) => `<formidable-form>: ${complaint}`), ...ofRules];
}

/** An attribute that is far from any of ours is a framework's or HTML's. */
function aboutAttribute({ name, value }: Attr): string[] {
  if (EXPECTED.has(name)) return [`${name}="${value}" is not ${EXPECTED.get(name)}.`];
  const meant = name.length > 4 && !/^[:@]/.test(name) && nearest(name, ATTRIBUTES, 2);
  return meant ? [`"${name}" is not an attribute.${suggest(meant)}`] : [];
}

/** Words what the proofreader has found. */
import type { ActiveRule } from '../rules/active-rule.js';
import { describeRule } from '../rules/attributes.js';
import { knownCheckNames } from '../rules/named-checks.js';
import {
  misgivings,
  misspellings,
  nearest,
  nearestName,
  noCatalogue,
  noSuchField,
  suggest,
} from '../rules/spelling.js';
import { matchesIn } from './dom.js';
import type { LiveForm } from './live-form.js';
import { isUnclosed, type Suspects } from './proofreader.js';

const EXPECTED = new Map([
  ['show-on', 'change, input or submit'],
  ['report', 'inline or native'],
  ['form', 'the id of a form'],
]);

const ATTRIBUTES = [...EXPECTED.keys(), 'typing-delay', 'summary', 'novalidate'];

const UNCLOSED = 'it has a control or a rule inside it. HTML needs a </form-rule> to close it.';

const LOOPING =
  'it keeps turning valid and invalid with no edit. Is a new check made at each render?';

export function complaintsAbout(
  live: LiveForm,
  { attributes, rules, languages, isLooping }: Suspects,
): string[] {
  if (live.signal.aborted) return [];
  const ofWrapper = live.association.isContested ? [] : attributes.flatMap(aboutAttribute);
  if (isLooping) ofWrapper.push(LOOPING);
  const names = live.evaluator.form.names();
  // A control whose element is still loading is no misspelling.
  const loading = matchesIn(live.root, ':not(:defined)').flatMap((element) => [
    element.id,
    element.getAttribute('name'),
  ]);
  const isEmpty = !names.length && !loading.some(Boolean);
  const ofRules = rules.flatMap(([rule, spelt]) => {
    if (!live.rules.isCurrent(rule)) return [];
    const isAwaited = (name: string): boolean =>
      isEmpty || (mayComeLater(rule, name) && !nearestName(name, names));
    const unmatched = rule
      .unmatched()
      .filter((name) => !loading.includes(name) && !isAwaited(name));
    const complaints = [
      ...misspellings(spelt, rule.compiled, live.rules.hostOf(rule) ? 'element' : 'object'),
      ...unmatched.map((name) => noSuchField(name, names)),
      ...aboutCheck(live.rules.awaitingCheck.get(rule)),
      ...misgivings(rule.bound),
      ...(isUnclosed(live, rule) ? [UNCLOSED] : []),
    ];
    return complaints.map((complaint) => `${describeRule(spelt)}: ${complaint}`);
  });
  return [
    ...ofWrapper.map((complaint) => `<formidable-form>: ${complaint}`),
    ...ofRules,
    ...languages.map(noCatalogue),
  ];
}

/** A list may start empty, and a member may be in the page only while its rule's condition holds. */
const mayComeLater = (rule: ActiveRule, name: string): boolean =>
  name.includes('[]') ||
  (!rule.applies() && rule.compiled!.references.some(({ text }) => text === name));

/** The rule's error has said that the check is unknown. This adds only what may have been meant. */
function aboutCheck(name: string | undefined): string[] {
  const meant = name && nearest(name, knownCheckNames(), 2);
  return meant ? [`no check is named "${name}".${suggest(meant)}`] : [];
}

/** An attribute that is far from any of ours is a framework's or HTML's. */
function aboutAttribute({ name, value }: Attr): string[] {
  if (EXPECTED.has(name)) return [`${name}="${value}" is not ${EXPECTED.get(name)}.`];
  if (/^(action|method|enctype)$/.test(name)) return [`"${name}" belongs on a <form> inside it.`];
  const meant = name.length > 4 && !/^[:@]/.test(name) && nearest(name, ATTRIBUTES, 2);
  return meant ? [`"${name}" is not an attribute.${suggest(meant)}`] : [];
}

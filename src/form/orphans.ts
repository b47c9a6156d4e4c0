import { describeRule } from '../rules/attributes.js';
import { afterLoad } from './dom.js';
import type { RuleHost } from './rule-host.js';

/** The connected rules that have no wrapper yet, and how to call off the warning about each. */
const orphans = new Map<RuleHost, () => void>();

/** A wrapper may yet come. If none has once the page has loaded, the rule is out of place. */
export function addOrphan(host: RuleHost): void {
  const warn = (): void =>
    console.warn(
      `${describeRule(host.read())} does nothing: put it inside a <formidable-form> or its form.`,
    );
  orphans.set(host, afterLoad(warn));
}

export function dropOrphan(host: RuleHost): void {
  orphans.get(host)?.();
  orphans.delete(host);
}

/** Has each of them look for a wrapper again. */
export function adoptOrphans(): void {
  for (const orphan of [...orphans.keys()]) orphan.findWrapper();
}

import { hasCatalogue } from '../messages/catalogue.js';
import type { ActiveRule } from '../rules/active-rule.js';
import type { Rule } from '../rules/rule.js';
import { idleKeys } from '../rules/slips.js';
import { afterLoad } from './dom.js';
import type { LiveForm } from './live-form.js';

/** The attributes that are known to be in place on a wrapper. */
const OF_WRAPPER =
  /^(show-on=(change|input|submit)|report=(inline|native))$|^(typing-delay|summary|novalidate|id|class|style|lang|dir|hidden|(data|aria)-.*?)=/;

/** What may be a slip. Each rule comes with its spelling. */
export interface Suspects {
  attributes: Attr[];
  rules: [ActiveRule, Rule][];
  languages: string[];
}

/** Looks for slips once the page has loaded. Only a page that has some downloads their wording. */
export class Proofreader {
  readonly #live: LiveForm;
  readonly #unread = new Map<ActiveRule, Rule>();
  readonly #untranslated = new Set<string>();
  readonly #said = new Set<string>();
  #cancel: (() => void) | undefined;

  constructor(live: LiveForm) {
    this.#live = live;
    this.#schedule();
  }

  /** `spelt` is the rule as its author wrote it, with the keys that mean nothing. */
  read(rule: ActiveRule, spelt: Rule): void {
    this.#unread.set(rule, spelt);
    this.#schedule();
  }

  /** A catalogue may yet come with the page. */
  untranslated(lang: string): void {
    if (!this.#untranslated.has(lang)) this.#schedule();
    this.#untranslated.add(lang);
  }

  stop(): void {
    this.#cancel?.();
  }

  #schedule(): void {
    if (!this.#live.signal.aborted) this.#cancel ??= afterLoad(() => void this.#warn());
  }

  async #warn(): Promise<void> {
    const { wrapper, form, rules } = this.#live;
    const suspects: Suspects = {
      attributes: [...wrapper.attributes].filter(({ name, value }) =>
        name === 'form' ? value && !form : !OF_WRAPPER.test(`${name}=${value}`),
      ),
      rules: [...this.#unread].filter(
        ([rule, spelt]) => rules.isCurrent(rule) && isSuspect(rule, spelt),
      ),
      languages: [...this.#untranslated].filter((lang) => !hasCatalogue(lang)),
    };
    this.#unread.clear();
    this.#cancel = undefined;
    if (!Object.values(suspects).flat().length) return;

    const { complaintsAbout } = await import('./complaints.js');
    for (const warning of complaintsAbout(this.#live, suspects)) {
      if (!this.#said.has(warning)) console.warn(warning);
      this.#said.add(warning);
    }
  }
}

const isSuspect = (rule: ActiveRule, spelt: Rule): boolean =>
  !rule.compiled ||
  rule.isAlone ||
  rule.unmatched().length + idleKeys(spelt, rule.compiled).length > 0;

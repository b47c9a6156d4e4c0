import { hasCatalogue } from '../messages/catalogue.js';
import type { ActiveRule } from '../rules/active-rule.js';
import { doubtsAbout } from '../rules/doubts.js';
import type { Rule } from '../rules/rule.js';
import { idleKeys } from '../rules/slips.js';
import { afterLoad } from './dom.js';
import type { LiveForm } from './live-form.js';

/** The attributes that are known to be in place on a wrapper. */
const OF_WRAPPER =
  /^(show-on=(change|input|submit)|report=(inline|native))$|^(typing-delay|summary|novalidate|id|class|style|lang|dir|hidden|(data|aria)-.*?)=/;

const NO_INSTRUCTIONS = 'input,select,textarea,form-rule,[type=submit],button:not([type])';

/** A verdict that turns this often with no edit is in a loop. */
const MOST_TURNS = 40;

/** What may be a slip. Each rule comes with its spelling. */
export interface Suspects {
  attributes: Attr[];
  rules: [ActiveRule, Rule][];
  languages: string[];
  isLooping: boolean;
}

/** Looks for slips once the page has loaded. Only a page that has some downloads their wording. */
export class Proofreader {
  readonly #live: LiveForm;
  readonly #unread = new Map<ActiveRule, Rule>();
  readonly #untranslated = new Set<string>();
  readonly #said = new Set<string>();
  #turns = 0;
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

  /** The form has turned valid or invalid. */
  turned(): void {
    if (++this.#turns === MOST_TURNS) this.#schedule();
  }

  edited(): void {
    this.#turns = 0;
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
        ([rule, spelt]) => rules.isCurrent(rule) && isSuspect(this.#live, rule, spelt),
      ),
      languages: [...this.#untranslated].filter((lang) => !hasCatalogue(lang)),
      isLooping: this.#turns >= MOST_TURNS,
    };
    this.#unread.clear();
    this.#cancel = undefined;
    if (!Object.values(suspects).flat().some(Boolean)) return;

    const { complaintsAbout } = await import('./complaints.js');
    for (const warning of complaintsAbout(this.#live, suspects)) {
      if (!this.#said.has(warning)) console.warn(warning);
      this.#said.add(warning);
    }
  }
}

/** HTML has no self-closing tags, so a `<form-rule />` takes in all that follows it. */
export const isUnclosed = (live: LiveForm, rule: ActiveRule): boolean =>
  !!live.rules.hostOf(rule)?.element.querySelector(NO_INSTRUCTIONS);

const isSuspect = (live: LiveForm, rule: ActiveRule, spelt: Rule): boolean =>
  !rule.compiled ||
  isUnclosed(live, rule) ||
  [rule.unmatched(), idleKeys(spelt, rule.compiled), doubtsAbout(rule.bound)].flat().length > 0;

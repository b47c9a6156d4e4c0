import type { MessageKey } from '../messages/catalogue.js';
import type { Params } from '../messages/format.js';
import type { CompiledRule } from './compile.js';
import type { Member } from './field.js';

/** What is wrong, before anyone is blamed for it. */
export interface Miss {
  code: string;
  /** Which of the catalogue's messages says it when the rule has none. */
  wording: MessageKey;
  params?: Params;
  /** A finished message, from a check, a server or the page. It is shown as it is. */
  text?: string;
  data?: unknown;
}

/** What is wrong and with whom, before it is put into words. */
export interface Failure extends Miss {
  blamed: readonly Member[];
  /** The members that `{labels}` lists, where these are not the blamed ones. */
  listed?: readonly Member[];
  /** The members that `{other}` lists. */
  other?: readonly Member[];
  /** The rule whose messages and limits word it. */
  rule?: CompiledRule;
}

import { toLanguage } from '../messages/language.js';
import { wordKey } from '../messages/wording.js';
import { describeRule } from '../rules/attributes.js';
import { toCheck, type Check, type CheckLike } from '../rules/check.js';
import { groupBy } from '../rules/collections.js';
import { brokenRule, checksOf, type CompiledRule } from '../rules/compile.js';
import { definedCheck, knownCheckNames } from '../rules/named-checks.js';
import type { Problem, Rule } from '../rules/rule.js';
import { expectUsable, validatorCheck } from '../rules/validator-js.js';
import { VALIDATOR_NAMES } from '../rules/validator-names.js';
import { declareRule, readDeclarations, type Declarations } from './declarations.js';
import { decodeHtml } from './decode.js';
import { fill } from './fill.js';
import { impliedControls } from './implied.js';
import { judge, type ErrorListener, type Result } from './judge.js';
import { OverLimit, readLimits, type Limits } from './limits.js';
import { selectorCompiler } from './page.js';
import { planForm } from './plan.js';
import { readPost, type Post } from './post.js';
import type { Matcher } from './posted-field.js';

export interface CompileOptions {
  /** The id of the `<form>`, or of its wrapper, where the HTML has several. */
  form?: string;
  /** Rules that apply beside those in the HTML, as `wrapper.rules` do. */
  rules?: readonly Rule[];
  /** Checks by name. They win over those of `defineCheck` and validator.js. */
  checks?: Readonly<Record<string, CheckLike>>;
  /** The language of whatever has no `lang` around it in the HTML. English by default. */
  lang?: string;
  limits?: Partial<Limits>;
  /** Is told when a check or a condition throws. By default the error is logged. */
  onError?: ErrorListener;
}

export interface CompiledForm {
  /** Judges a post. Bad data is never thrown: it is in the result. */
  validate(this: void, post: Post): Promise<Result>;
}

const VALIDATOR_CHECKS = new Map(VALIDATOR_NAMES.map((name) => [name, validatorCheck(name)]));

/**
 * Reads a form's rules and native constraints out of the HTML that was served, once, to judge
 * any number of posts by them. It throws on a rule that is broken or that cannot run here.
 */
export function compileForm(html: string | Uint8Array, options?: CompileOptions): CompiledForm;
/** Judges posts by rules alone. The fields are those that the rules name. */
export function compileForm(options: CompileOptions): CompiledForm;
export function compileForm(
  first: string | Uint8Array | CompileOptions,
  second: CompileOptions = {},
): CompiledForm {
  const isHtml = typeof first === 'string' || first instanceof Uint8Array;
  if (!isHtml && !(first as CompileOptions | undefined)?.rules) {
    throw new TypeError('compileForm() takes HTML, as text or bytes, or an object with "rules"');
  }
  const options = isHtml ? second : first;
  expectOptions(options);
  const { onError = (error) => console.error(error) } = options;
  const limits = readLimits(options.limits);
  const checks = readChecks(options.checks ?? {});
  const matcher = selectorCompiler();
  const declared = declare(isHtml ? first : undefined, options, limits, matcher);
  const { lang } = declared;
  const plan = planForm(declared, matcher, new Set([...checks.keys(), ...knownCheckNames()]));

  const findCheck = (name: string): Check | undefined =>
    checks.get(name) ?? definedCheck(name) ?? VALIDATOR_CHECKS.get(name);
  for (const { rule } of plan.rules) expectUsableChecks(rule, findCheck);

  async function validate(post: Post): Promise<Result> {
    try {
      const posted = readPost(post, plan.layout, limits);
      if (!posted) {
        const reason = 'The post is not FormData, URLSearchParams or an object. Was it parsed?';
        onError(new TypeError(reason), {});
        return refusal({ message: wordKey('failed', lang), code: 'badInput', fields: [] });
      }
      const fields = plan.layout.fieldsFor(posted, limits);
      for (const [name, group] of groupBy(fields, ({ name }) => name)) {
        fill(group, posted.get(name) ?? []);
      }
      return judge(fields, { rules: plan.rules, lang, findCheck, onError });
    } catch (error) {
      if (error instanceof OverLimit) return refusal(error.toProblem(lang));
      throw error;
    }
  }

  return { validate };
}

const refusal = (problem: Problem): Result => ({
  valid: false,
  errors: [problem],
  warnings: [],
  values: {},
});

const OPTIONS = ['form', 'rules', 'checks', 'lang', 'limits', 'onError'];

/** A misspelt `rules` would otherwise let every post through. */
function expectOptions(options: CompileOptions): void {
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown) {
    throw new TypeError(`There is no option "${unknown}". The options are ${OPTIONS.join(', ')}.`);
  }
  if (options.rules && !Array.isArray(options.rules)) {
    throw new TypeError('The "rules" option must be an array of rules');
  }
}

function expectUsableChecks(rule: CompiledRule, findCheck: (name: string) => unknown): void {
  try {
    for (const { code, options, run } of new Set(checksOf(rule))) {
      const isOfValidatorJs = !run && findCheck(code) === VALIDATOR_CHECKS.get(code);
      if (isOfValidatorJs) expectUsable(code, options, !!rule.subject);
    }
  } catch (cause) {
    throw brokenRule(rule.source, cause);
  }
}

function readChecks(given: Readonly<Record<string, CheckLike>>): Map<string, Check> {
  const checks = new Map<string, Check>();
  for (const [name, check] of Object.entries(given)) {
    try {
      checks.set(name, toCheck(check));
    } catch (cause) {
      throw new TypeError(`checks.${name}: ${(cause as Error).message}`, { cause });
    }
  }
  return checks;
}

function declare(
  html: string | Uint8Array | undefined,
  { form, rules: sources = [], lang: givenLang = 'en' }: CompileOptions,
  limits: Limits,
  matcher: Matcher,
): Declarations {
  const lang = toLanguage(givenLang);
  const rules = sources.flatMap((source) => declareRule(source, 'object'));
  const adrift = sources.find(({ within }) => within);
  if (adrift) throw new Error(`${describeRule(adrift)} has "within", but no place in the HTML`);
  if (html === undefined) {
    const compiled = rules.map(({ rule }) => rule);
    return {
      rules,
      lang,
      controls: impliedControls(compiled, lang, (name) => !name.includes('*')),
    };
  }
  if (html.length > limits.html) {
    throw new RangeError(`The HTML is ${html.length} long, and limits.html is ${limits.html}`);
  }
  const text = decodeHtml(html);
  if (text.length < 500 && /^[^<]*\.\w+$/.test(text)) {
    throw new TypeError(`compileForm() takes the HTML itself, not a path such as "${text}"`);
  }
  return readDeclarations(text, { form, rules, lang, matcher });
}

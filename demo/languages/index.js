// The examples' own words in each language, for the server and the browser. The library's
// catalogues word the messages around them.
export const LANGUAGES = {
  en: 'English',
  de: 'Deutsch',
  es: 'Español',
  fr: 'Français',
  it: 'Italiano',
  nl: 'Nederlands',
  pl: 'Polski',
  pt: 'Português',
  ar: 'العربية',
  ja: '日本語',
  ko: '한국어',
  zh: '中文',
};

export const toLanguage = (asked) => Object.keys(LANGUAGES).find((lang) => lang === asked) ?? 'en';

export const directionOf = (lang) => (lang === 'ar' ? 'rtl' : 'ltr');

export const withLanguage = (path, lang) => (lang === 'en' ? path : `${path}?lang=${lang}`);

export const isMessageAttribute = (name) => /^message(-|$)/.test(name);

/** A language's phrases, by their English. */
const loadPhrases = async (lang) => (lang === 'en' ? {} : (await import(`./${lang}.js`)).default);

/** Gives a function that swaps a known phrase, and leaves other text and the space around it. */
export async function loadTranslator(from, to) {
  const [sources, targets] = await Promise.all([from, to].map(loadPhrases));
  const swaps = new Map(
    Object.keys({ ...sources, ...targets }).map((key) => [
      sources[key] ?? key,
      targets[key] ?? key,
    ]),
  );
  return (text) => text.replace(/\S(.*\S)?/s, (phrase) => swaps.get(phrase) ?? phrase);
}

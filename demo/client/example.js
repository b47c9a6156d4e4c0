// Runs on every example's page: loads the library, and switches the form's language in place.
import 'formidable-form';
import {
  directionOf,
  isMessageAttribute,
  loadTranslator,
  withLanguage,
} from '../languages/index.js';

const stage = document.querySelector('.stage');
const select = document.querySelector('#language');

/** English is built in. */
const loadCatalogue = (lang) => lang === 'en' || import(`/src/messages/locales/${lang}.ts`);

function translateTree(node, translate) {
  if (node instanceof Text) node.data = translate(node.data);
  for (const attribute of node.attributes ?? []) {
    if (isMessageAttribute(attribute.name)) attribute.value = translate(attribute.value);
  }
  // The library words its own messages again.
  if (node.matches?.('[data-severity], textarea')) return;
  for (const child of (node.content ?? node).childNodes) translateTree(child, translate);
}

async function switchTo(lang) {
  const from = stage.lang;
  const [translate] = await Promise.all([loadTranslator(from, lang), loadCatalogue(lang)]);
  // Another choice may have been made, or have arrived, in the meantime.
  if (select.value !== lang || stage.lang !== from) return;
  translateTree(stage, translate);
  Object.assign(stage, { lang, dir: directionOf(lang) });

  // A form with no action posts to this address, so the server answers in the language too.
  history.replaceState(null, '', withLanguage(location.pathname, lang));
  for (const link of document.querySelectorAll('header a, footer a')) {
    link.href = withLanguage(link.pathname, lang);
  }
}

select?.addEventListener('change', () => switchTo(select.value));
await loadCatalogue(stage.lang);

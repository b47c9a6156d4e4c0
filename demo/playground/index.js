// The playground: draws the markup as it is edited, and has both sides judge the same values.
import 'formidable-form';
import { highlight } from '../client/highlight.js';
import { LANGUAGES } from '../languages/index.js';
import { Preview } from './preview.js';
import { compile, showVerdict } from './verdicts.js';

const $ = (selector) => document.querySelector(selector);
const editor = $('#markup');
const preview = new Preview($('#preview'));
/** What is wrong with the markup. The browser and the server often say the same. */
const faults = new Set();
let server;
let judged = 0;
let timer;

function report(fault) {
  if (faults.has(fault)) return;
  faults.add(fault);
  $('#faults').append(Object.assign(document.createElement('p'), { textContent: fault }));
}

function paint() {
  $('.editor pre').innerHTML = highlight(`${editor.value}\n`, 'html');
}

function draw() {
  clearTimeout(timer);
  faults.clear();
  $('#faults').replaceChildren();
  preview.draw(editor.value);
  if (!preview.form) report('Add a <form>: without one, nothing can be posted.');
  else if (!preview.wrapper) report('Put the form in a <formidable-form>, or no rule applies.');
  server = preview.form && preview.wrapper && compile(editor.value, report);
  judge();
}

async function judge() {
  const turn = ++judged;
  const { form, wrapper } = preview;
  $('#sent').textContent = '';
  showVerdict(
    $('#browser'),
    form &&
      wrapper && {
        valid: HTMLFormElement.prototype.checkValidity.call(form),
        errors: wrapper.errors,
        warnings: wrapper.warnings,
      },
  );
  const result = await server?.validate(new FormData(form));
  if (turn === judged) showVerdict($('#server'), result);
}

function startFromPreset() {
  editor.value = $('#preset').value;
  preview.draw('');
  paint();
  draw();
}

editor.addEventListener('input', () => {
  paint();
  clearTimeout(timer);
  timer = setTimeout(draw, 250);
});
$('#preset').addEventListener('change', startFromPreset);

const { root } = preview;
for (const type of ['input', 'reset', 'validity-change', 'field-status-change']) {
  // In a new task, when the event has had its effect.
  root.addEventListener(type, () => setTimeout(judge));
}
root.addEventListener('rule-error', ({ error }) => report(error?.message ?? String(error)));
root.addEventListener('submit', (event) => {
  event.preventDefault();
  setTimeout(() => ($('#sent').textContent = 'The browser would send the form now.'));
});

// The markup may name any language.
const catalogues = Object.keys(LANGUAGES).map((lang) => import(`/src/messages/locales/${lang}.ts`));
await Promise.all(catalogues);
startFromPreset();

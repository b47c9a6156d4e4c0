import { compileForm } from 'formidable-form/server';

/** The server's form. When the markup cannot be compiled, `report` is told why and there is none. */
export function compile(markup, report) {
  // A misspelt attribute is only logged, and nobody reads the console of a playground.
  const { warn } = console;
  console.warn = report;
  try {
    return compileForm(markup);
  } catch (error) {
    report(error.message);
  } finally {
    console.warn = warn;
  }
}

/** Fills one of the two cards. With no result, that side could not judge. */
export function showVerdict(card, result) {
  const verdict = result ? (result.valid ? 'valid' : 'invalid') : 'no verdict';
  const chip = card.querySelector('output');
  // It is a live region, which would speak at every key if it were written at every key.
  if (chip.value !== verdict) chip.value = verdict;
  chip.className = result ? `chip is-${verdict}` : 'chip';
  card
    .querySelector('ul')
    .replaceChildren(
      ...(result?.errors ?? []).map((problem) => item(problem)),
      ...(result?.warnings ?? []).map((problem) => item(problem, 'warning')),
    );
}

function item({ message, code, fields }, severity) {
  const element = document.createElement('li');
  const details = document.createElement('code');
  details.textContent = [severity, code, fields.join(', ')].filter(Boolean).join(' · ');
  element.append(message, ' ', details);
  return element;
}

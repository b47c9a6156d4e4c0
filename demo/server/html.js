// A template tag that escapes whatever is put into it, but for its own results.
class Markup extends String {}

/** Marks text that is already HTML. */
export const markup = (text) => new Markup(text);

const escape = (text) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function write(value) {
  if (Array.isArray(value)) return value.map(write).join('');
  return value instanceof Markup ? value : escape(String(value || ''));
}

export const html = (strings, ...values) =>
  markup(String.raw({ raw: strings }, ...values.map(write)));

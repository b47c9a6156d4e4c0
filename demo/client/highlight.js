// Prism is no module: importing it makes a global, in Node and in a browser alike.
import 'prismjs';

const { Prism } = globalThis;

// The library's own elements are what a reader looks for.
Prism.hooks.add('wrap', ({ type, content, classes }) => {
  if (type === 'tag' && /<\/span>(form-rule|formidable-form)$/.test(content)) classes.push('ours');
});

/** Gives HTML. `language` is `html`, `css` or `js`. */
export const highlight = (source, language) =>
  Prism.highlight(source, Prism.languages[language], language);

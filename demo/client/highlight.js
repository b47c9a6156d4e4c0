// Prism is no module: importing it makes a global, in Node and in a browser alike.
import 'prismjs';

const { Prism } = globalThis;

/** Gives HTML. `language` is `html`, `css` or `js`. */
export const highlight = (source, language) =>
  Prism.highlight(source, Prism.languages[language], language);

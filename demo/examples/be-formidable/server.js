// For compileForm(html, options), which does not read the attribute.
export const options = {
  rules: [{ noneOf: 'title author', message: 'Give a title or an author' }],
};

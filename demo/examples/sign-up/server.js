const taken = new Set(['ada', 'admin', 'grace']);

// GET /taken?username=ada answers 409 by this, and 204 for a free name.
export const isFree = (name) => !taken.has(name.toLowerCase());

// For compileForm(html, options). Only a browser can ask `remote`, so
// the server makes the same check itself.
export const options = {
  rules: [
    {
      for: 'username',
      check: isFree,
      message: '{value} is taken. Choose another name',
    },
  ],
};

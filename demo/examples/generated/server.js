// For compileForm(options). With no HTML, the rules declare the fields.
export const options = {
  rules: [
    { for: 'team', required: true, minlength: 3, maxlength: 20 },
    { for: 'seats', min: 2, max: 50 },
    { for: 'email', check: 'isEmail' },
    { noneOf: 'email phone' },
  ],
};

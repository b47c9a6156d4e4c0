import { fields, post, validators } from 'formidable-form/generate';

const form = post(
  '/generated',
  {
    team: fields.string({
      label: 'Team',
      required: true,
      validators: validators.lengthRange(3, 20),
    }),
    seats: fields.number({
      label: 'Seats',
      default: 5,
      validators: validators.range(2, 50),
    }),
    email: fields.email({ label: 'Email' }),
    phone: fields.tel({ label: 'Phone' }),
    send: fields.button({ text: 'Request a trial' }),
  },
  [{ noneOf: 'email phone' }],
);

form.success((values) =>
  fetch(form.url, { method: 'POST', body: new URLSearchParams(values) }),
);

document.querySelector('#trial').append(form.element);

// This only adds and removes rows. The rules follow by themselves.
const form = document.querySelector('#booking');
const template = form.querySelector('template');
const add = form.querySelector('.add');

add.hidden = false;
add.addEventListener('click', () => {
  const row = template.content.firstElementChild.cloneNode(true);
  template.before(row);
  row.querySelector('input').focus();
});

form.addEventListener('click', ({ target }) => {
  if (!target.matches('.remove')) return;
  target.closest('.traveller').remove();
  add.focus();
});

// This only adds, numbers and removes rows. The rules follow by themselves.
const form = document.querySelector('#booking');
const template = form.querySelector('template');
const add = form.querySelector('.add');

// The summary tells rows apart by their legends.
function number() {
  const spans = form.querySelectorAll('.traveller legend span');
  spans.forEach((span, index) => (span.textContent = index + 1));
}

number();
add.hidden = false;
add.addEventListener('click', () => {
  const row = template.content.firstElementChild.cloneNode(true);
  template.before(row);
  number();
  row.querySelector('input').focus();
});

form.addEventListener('click', ({ target }) => {
  if (!target.matches('.remove')) return;
  target.closest('.traveller').remove();
  number();
  add.focus();
});

// The form again after a refused post: what was typed is back, and each error is at its field.
import { selectOne } from 'css-select';
import { adapter } from 'parse5-htmlparser2-tree-adapter';
import { html, markup } from './html.js';
import { controlsOf, parse, print } from './served-form.js';

export function refusal(form, post, errors) {
  const tree = parse(form.html);
  restoreRows(tree, post);
  const byName = new Map();
  for (const control of controlsOf(tree)) {
    const { name } = control.attribs;
    if (!byName.has(name)) byName.set(name, []);
    refill(control, post.getAll(name), byName.get(name).push(control) - 1);
  }

  const told = new Set();
  const items = errors.map(({ message, fields: [key = ''] }, number) => {
    const [, name, index = 0] = /^(.*?)(?:\.(\d+))?$/.exec(key);
    const control = byName.get(name)?.[index];
    if (!control) return html` <li>${message}</li> `;
    if (!told.has(control)) tell(control, message, `server-error-${number}`);
    told.add(control);
    control.attribs.id ??= `server-field-${number}`;
    return html` <li><a href="#${control.attribs.id}">${message}</a></li> `;
  });

  return html`
    <div class="answer refused" role="alert" tabindex="-1" autofocus>
      <h2>${form.translate('The server refused the form')}</h2>
      <ul>
        ${items}
      </ul>
    </div>
    ${markup(print(tree))}
  `;
}

/** Puts back the rows that script had added from the form's template. */
function restoreRows(tree, post) {
  const template = selectOne('template', tree);
  if (!template) return;
  const row = print(template);
  const { name } = controlsOf(parse(row))[0].attribs;
  const served = controlsOf(tree).filter(({ attribs }) => attribs.name === name);
  const added = Math.min(post.getAll(name).length - served.length, 100);
  for (const node of [...parse(row.repeat(Math.max(added, 0))).children]) {
    adapter.insertBefore(template.parent, node, template);
  }
}

function refill(control, posted, index) {
  const { type, value = 'on' } = control.attribs;
  const text = posted[index];
  if (type === 'checkbox' || type === 'radio') {
    if (posted.includes(value)) control.attribs.checked = '';
  } else if (typeof text === 'string' && type !== 'password') {
    if (control.name === 'textarea') adapter.insertText(control, text);
    else control.attribs.value = text;
  }
}

/** With script on, the library takes a `data-error-for` over, and clears it once the field is right. */
function tell(control, message, id) {
  const { name, 'aria-describedby': hint = '' } = control.attribs;
  const label = control.parent;
  const slot = adapter.createElement('span', label.namespace, [
    { name: 'id', value: id },
    { name: 'data-error-for', value: name },
  ]);
  adapter.insertText(slot, message);
  adapter.insertBefore(label.parent, slot, label.next);
  control.attribs['aria-describedby'] = `${id} ${hint}`.trim();
}

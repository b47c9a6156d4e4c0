// The tables of docs/api.md. Each element's stand between `<!-- TAG -->` and `<!-- /TAG -->`.
import { classesOf, elementsOf } from './editor-data.mjs';

const code = (text) => (text ? `\`${text}\`` : '');
const row = (cells) =>
  `| ${cells.map((cell = '') => cell.replace(/\s+/g, ' ').replaceAll('|', '\\|')).join(' | ')} |`;

function table(heading, columns, items = [], toCells) {
  if (!items.length) return [];
  const rows = [columns, columns.map(() => '-'), ...items.map(toCells)];
  return `### ${heading}\n\n${rows.map(row).join('\n')}`;
}

function signature({ name, parameters = [], return: result }) {
  const parameter = ({ name, optional, type }) => `${name}${optional ? '?' : ''}: ${type.text}`;
  return `${name}(${parameters.map(parameter).join(', ')}): ${result.type.text}`;
}

function tablesOf(element, classes) {
  const { attributes, members, events, slots, cssParts, cssStates } = element;
  const member = (name) => members.find((each) => each.name === name);
  const properties = members.filter(({ kind, attribute }) => kind === 'field' && !attribute);
  const methods = members.filter(({ kind }) => kind === 'method');
  const carried = ({ text }) => classes.find(({ name }) => name === text).members;
  const named = (spell) => (each) => [spell(each.name), each.description];
  return [
    element.description.replaceAll('\n', ' '),
    table('Attributes', ['Attribute', 'Property', 'Type', 'Meaning'], attributes, (each) => [
      code(each.name),
      code(each.fieldName),
      code(each.type.text === 'string' ? member(each.fieldName).type.text : each.type.text),
      each.description + (each.default ? ` Default: ${code(each.default)}.` : ''),
    ]),
    table('Properties', ['Property', 'Type', 'Meaning'], properties, (each) => [
      code(each.name),
      code(each.type.text),
      each.description + (each.readonly ? ' Read-only.' : ''),
    ]),
    table('Methods', ['Method', 'Does'], methods, (each) => [
      code(signature(each)),
      each.description,
    ]),
    table('Events', ['Event', 'Class', 'Carries', 'When'], events, (each) => [
      code(each.name),
      code(each.type.text),
      carried(each.type)
        .map(({ name, type }) => code(`${name}: ${type.text}`))
        .join(', '),
      each.description,
    ]),
    table(
      'Slots',
      ['Slot', 'Holds'],
      slots,
      named((name) => code(name) || 'The default'),
    ),
    table(
      'Parts',
      ['Part', 'Is'],
      cssParts,
      named((name) => code(`::part(${name})`)),
    ),
    table(
      'States',
      ['State', 'While'],
      cssStates,
      named((name) => code(`:state(${name})`)),
    ),
  ].flat();
}

export function withTables(page, manifest) {
  for (const element of elementsOf(manifest)) {
    const [open, close] = [`<!-- ${element.tagName} -->`, `<!-- /${element.tagName} -->`];
    const [before, , after] = page.split(new RegExp(`${open}|${close}`));
    if (after === undefined) throw new Error(`The page needs ${open} and ${close}`);
    page = [before + open, ...tablesOf(element, classesOf(manifest)), close + after].join('\n\n');
  }
  return page;
}

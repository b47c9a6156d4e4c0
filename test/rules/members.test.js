import { choices, file, inputs, select, verdicts } from './support.js';

describe('what counts as filled', () => {
  const missing = ['noneOf', 'a'];
  verdicts(
    inputs('a'),
    { noneOf: 'a' },
    {
      '0 does': [{ a: '0' }],
      'the word false does': [{ a: 'false' }],
      'spaces do not': [{ a: '  ' }, ...missing],
    },
  );
  verdicts(inputs('a', 'type="number"'), { noneOf: 'a' }, { 'the number 0 does': [{ a: '0' }] });
  verdicts(
    '<textarea name="a"></textarea>',
    { noneOf: 'a' },
    {
      'line breaks do not': [{ a: '\n\t\n' }, ...missing],
    },
  );
  verdicts(
    inputs('a', 'type="checkbox" value=""'),
    { noneOf: 'a' },
    {
      'a ticked checkbox does, even with an empty value': [{ a: true }],
      'an unticked one does not': [{}, ...missing],
    },
  );
  verdicts(
    select('a', 'x'),
    { noneOf: 'a' },
    {
      'an option with a value does': [{ a: 'x' }],
      'the placeholder option does not': [{}, ...missing, 'Choose A'],
    },
  );
  verdicts(
    inputs('a', 'type="file"'),
    { noneOf: 'a' },
    {
      'an empty file does': [{ a: file('empty.txt', 'text/plain', 0) }],
      'an untouched file input does not': [{}, ...missing],
    },
  );
});

describe('who is a member', () => {
  verdicts(
    choices('radio', 'size', 's m l') + inputs('other'),
    { exactlyOneOf: 'size other' },
    {
      'radios of one name are one, called by their legend': [
        {},
        'exactlyOneOf',
        'size other',
        'Fill in Size or Other',
      ],
      'any of the radios fills it': [{ size: 'l' }],
    },
  );
  verdicts(
    inputs('guest[] guest[] guest[]'),
    { allOrNoneOf: 'guest[]' },
    {
      'each text field of a repeated name is': [
        { 'guest[]': ['', 'Ann', ''] },
        'allOrNoneOf',
        'guest[].0 guest[].2',
      ],
    },
  );
  for (const kind of ['type="hidden"', 'readonly', 'hidden']) {
    verdicts(
      inputs('a', kind),
      { noneOf: 'a' },
      {
        [`an empty field with ${kind} blocks the form`]: [{}, 'noneOf', 'a'],
        [`a filled field with ${kind} counts`]: [{ a: 'x' }],
      },
    );
  }
  verdicts(
    '<input type="hidden" name="a" value="0"><input type="checkbox" name="a" value="1">',
    { noneOf: 'a' },
    {
      'a hidden input that stands in for an unticked checkbox is not': [{}, 'noneOf', 'a'],
    },
  );
  verdicts(
    inputs('a', 'disabled') + inputs('b'),
    { noneOf: 'a b' },
    {
      'a disabled field is not, whatever it holds': [{ a: 'x' }, 'noneOf', 'b', 'Fill in B'],
    },
  );
  verdicts(
    `<fieldset disabled><legend>${inputs('a')}</legend>${inputs('b')}</fieldset>`,
    { noneOf: 'a b' },
    {
      'nor one in a disabled fieldset, outside its legend': [{ b: 'x' }, 'noneOf', 'a'],
    },
  );
  verdicts(
    inputs('a b', 'disabled'),
    { countOf: 'a b', atLeast: 2 },
    {
      'a rule with no members left is idle': [{}],
    },
  );
  verdicts(
    inputs('a b'),
    { atMostOneOf: 'a @a b' },
    {
      'a field that is named twice is one member': [{ a: 'x' }],
    },
  );
});

describe('criteria on the members of a group', () => {
  verdicts(
    inputs('mobile home'),
    { noneOf: 'mobile home', minlength: 5 },
    {
      'a member counts once it meets them': [{ mobile: '12', home: '12345' }],
      'a filled member that misses one is told why': [
        { home: '12' },
        'minlength',
        'home mobile',
        'Use at least 5 characters for Home',
      ],
      'empty members get the message of the group': [
        {},
        'noneOf',
        'mobile home',
        'Fill in Mobile or Home',
      ],
    },
  );
  verdicts(
    inputs('a b'),
    { noneOf: 'a b', min: 18, message: 'Give an age', messageMin: 'Adults only' },
    {
      'message-<code> words the criterion': [{ a: '17' }, 'min', 'a b', 'Adults only'],
      'message words the group': [{}, 'noneOf', 'a b', 'Give an age'],
      'a member that cannot be read says so': [
        { a: 'x' },
        'badInput',
        'a b',
        'Enter a number for A, like 1,234.5',
      ],
    },
  );
  verdicts(
    inputs('a b'),
    { atMostOneOf: 'a b', pattern: 'yes' },
    {
      'a member that misses them is not one too many': [{ a: 'yes', b: 'no' }],
    },
  );
  verdicts(
    inputs('a b'),
    { allOrNoneOf: 'a b', check: 'isEmail' },
    {
      'a check decides who counts': [{ a: 'a@example.com', b: 'b' }, 'isEmail', 'b'],
    },
  );
  verdicts(
    inputs('a b'),
    { equal: 'a b', required: true },
    {
      'under a subject that compares, a miss fails the rule': [
        { a: 'x' },
        'required',
        'b',
        'Fill in B',
      ],
    },
  );
  verdicts(
    inputs('age code') + inputs('waiver', 'type="checkbox" class="waiver"'),
    {
      noneOf: [
        { name: 'age', min: 18 },
        { name: 'code', pattern: /^[A-Z]{3}$/ },
        { find: '.waiver', prop: 'checked' },
      ],
    },
    {
      'a member may have its own limit': [{ age: '18' }],
      'or its own pattern': [{ age: '17', code: 'ABC' }],
      'or be found by a selector': [{ code: 'abc', waiver: true }],
      'and is told of its own': [
        { age: '17' },
        'min',
        'age code waiver',
        'Enter 18 or more for Age',
      ],
    },
  );
});

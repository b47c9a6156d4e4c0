import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseJson } from '../../src/compat/be-formidable/json.js';
import { seeded } from '../support/random.js';

function randomValue(random, depth = 0) {
  const leaves = [null, true, false, 0, -1.5e-7, 17, '', 'a,]', '"\\\n', '🥷', '__proto__'];
  if (depth > 2 || random.chance(0.3)) return random.pick(leaves);
  const items = random.times(0, 3, () => randomValue(random, depth + 1));
  return random.chance(0.5)
    ? items
    : Object.fromEntries(items.map((item) => [random.pick(leaves), item]));
}

describe('the JSON of a be-formidable attribute', () => {
  it('reads as JSON.parse reads it, with or without trailing commas', () => {
    for (let seed = 1; seed <= 500; seed++) {
      const text = JSON.stringify(randomValue(seeded(seed)), null, 1);
      assert.deepEqual(parseJson(text), JSON.parse(text), text);
      assert.deepEqual(parseJson(text.replace(/\n *[\]}]/g, ',$&')), JSON.parse(text), text);
    }
  });

  const faults = {
    '{"a": [1]\n "b": 2}': 'expected "," or "}" at position 11 (line 2, column 2)',
    '{a: 1}': 'expected a name in double quotes at position 1 (line 1, column 2)',
    '{"a" 1}': 'expected ":" at position 5 (line 1, column 6)',
    '[1,,]': 'expected a value at position 3 (line 1, column 4)',
    '[,]': 'expected a value at position 1 (line 1, column 2)',
    '["\\d"]': 'expected a value at position 1 (line 1, column 2)',
    '[1': 'expected "," or "]" at position 2 (line 1, column 3)',
    '{} x': 'expected the end at position 3 (line 1, column 4)',
  };
  for (const [text, message] of Object.entries(faults)) {
    it(`is refused with the place of the fault in ${JSON.stringify(text)}`, () => {
      assert.throws(() => parseJson(text), { name: 'SyntaxError', message });
    });
  }
});

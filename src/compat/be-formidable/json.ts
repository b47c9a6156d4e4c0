// Browsers refuse trailing commas, and WebKit does not say where JSON goes wrong.

const SPACE = /\s*/y;
const STRING = /"(?:[ !#-[\]-\uffff]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

/** Reads JSON in which lists and objects may end with a comma. Throws with the place of a fault. */
export function parseJson(text: string): unknown {
  let position = 0;

  function take(token: string | RegExp): string | undefined {
    SPACE.lastIndex = position;
    position += SPACE.exec(text)![0].length;
    let found: string | undefined;
    if (typeof token === 'string') {
      if (text.startsWith(token, position)) found = token;
    } else {
      token.lastIndex = position;
      found = token.exec(text)?.[0];
    }
    position += found?.length ?? 0;
    return found;
  }

  function fail(expected: string): never {
    const lines = text.slice(0, position).split('\n');
    const place = `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
    throw new SyntaxError(`expected ${expected} at position ${position} (${place})`);
  }

  function readItems<Item>(end: string, readItem: () => Item): Item[] {
    const items = [];
    while (!take(end)) {
      items.push(readItem());
      if (!take(',') && !text.startsWith(end, position)) fail(`"," or "${end}"`);
    }
    return items;
  }

  function readProperty(): [string, unknown] {
    const key = take(STRING) ?? fail('a name in double quotes');
    if (!take(':')) fail('":"');
    return [JSON.parse(key) as string, readValue()];
  }

  function readValue(): unknown {
    if (take('[')) return readItems(']', readValue);
    if (take('{')) return Object.fromEntries(readItems('}', readProperty));
    return JSON.parse(take(STRING) ?? take(LITERAL) ?? fail('a value'));
  }

  const value = readValue();
  if (take(/$/y) === undefined) fail('the end');
  return value;
}

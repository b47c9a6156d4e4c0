// Posts a second through compileForm, and through Zod with the same rules.
import { compileForm } from 'formidable-form/server';
import { z } from 'zod';
import { median } from './browser.mjs';

async function rate(validate) {
  const rates = [];
  for (let round = 0; round < 7; round++) {
    const start = performance.now();
    let posts = 0;
    for (; performance.now() - start < 300; posts++) await validate();
    rates.push((posts * 1000) / (performance.now() - start));
  }
  return median(rates);
}

export async function measureServer(size, isValid) {
  const names = Array.from({ length: size }, (_, index) => `f${index}`);
  const post = new URLSearchParams(names.map((name) => [name, isValid ? ' abc ' : 'ab']));
  const rules = names.map((name) => ({ for: name, required: true, minlength: 3, message: name }));
  const form = compileForm(
    `<form>${names.map((name) => `<input name="${name}">`).join('')}</form>`,
    {
      rules,
    },
  );
  const schema = z.object(
    Object.fromEntries(names.map((name) => [name, z.string(name).trim().min(3, name)])),
  );
  const expect = (errors) => {
    if (errors.length !== (isValid ? 0 : size)) throw new Error('The verdict is wrong');
  };
  return {
    ours: await rate(async () => expect((await form.validate(post)).errors)),
    zod: await rate(() => expect(schema.safeParse(Object.fromEntries(post)).error?.issues ?? [])),
  };
}

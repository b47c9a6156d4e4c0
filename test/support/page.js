// What a test does to a page: real keys and clicks, and waiting for conditions.
import { sendKeys, sendMouse } from '@web/test-runner-commands';

/** Waits until `condition` gives something truthy, and gives that. */
export async function until(condition, what = String(condition)) {
  const deadline = performance.now() + 15_000;
  for (;;) {
    const result = await condition();
    if (result) return result;
    if (performance.now() > deadline) throw new Error(`Gave up waiting for ${what}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

/** Lets every task that is already queued run. */
export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

export function centreOf(element) {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

export async function click(element) {
  await sendMouse({ type: 'click', position: centreOf(element) });
  await nextTask();
}

// The events of an edit come in the task after it.
export const press = (key) => sendKeys({ press: key }).then(nextTask);

// One key at a time: WebKit's driver drops the second of two equal keys sent together.
async function typeKeys(text) {
  for (const key of text) await sendKeys({ type: key }).then(nextTask);
}

/** Types at the end of what the field holds. */
export async function type(field, text) {
  field.focus();
  if (typeof field.selectionStart === 'number') field.selectionStart = field.value.length;
  await typeKeys(text);
}

/** Replaces what the field holds, by keys. */
export async function retype(field, text) {
  field.focus();
  field.select();
  await press('Backspace');
  await typeKeys(text);
}

/** Gives a file input its files, as a drop does. */
export function choose(input, ...files) {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
}

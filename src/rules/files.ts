import type { FileSize } from '../messages/format.js';

/** Types that browsers, systems and authors spell in more than one way. */
const ALIASES = new Map([
  ['image/jpg', 'image/jpeg'],
  ['image/pjpeg', 'image/jpeg'],
  ['audio/mp3', 'audio/mpeg'],
  ['audio/m4a', 'audio/mp4'],
  ['audio/vnd.wave', 'audio/wav'],
  ['application/zip-compressed', 'application/zip'],
  ['application/csv', 'text/csv'],
  ['text/xml', 'application/xml'],
]);

const OFFICE = 'application/vnd.openxmlformats-officedocument.';

/** Types by extension, for files that come without one. `*` stands for the extension. */
const BY_EXTENSION: readonly (readonly [RegExp, string])[] = [
  [/^(jpe?g|png|gif|webp|avif|hei[cf]|bmp|tiff)$/, 'image/*'],
  [/^(mp3|m4a|aac|wav|ogg|flac)$/, 'audio/*'],
  [/^(mp4|webm)$/, 'video/*'],
  [/^(pdf|json|xml|zip)$/, 'application/*'],
  [/^(csv|html)$/, 'text/*'],
  [/^txt$/, 'text/plain'],
  [/^md$/, 'text/markdown'],
  [/^svg$/, 'image/svg+xml'],
  [/^mov$/, 'video/quicktime'],
  [/^doc$/, 'application/msword'],
  [/^xls$/, 'application/vnd.ms-excel'],
  [/^pptx$/, `${OFFICE}presentationml.presentation`],
  [/^docx$/, `${OFFICE}wordprocessingml.document`],
  [/^xlsx$/, `${OFFICE}spreadsheetml.sheet`],
];

function canonical(type: string): string {
  const bare = type.toLowerCase().replace(/;.*/s, '').replace('/x-', '/');
  return ALIASES.get(bare) ?? bare;
}

function typesOf(file: File): string[] {
  const type = canonical(file.type);
  const extension = /\.(\w+)$/.exec(file.name.toLowerCase())?.[1] ?? '';
  // Windows gives a CSV file the type of whichever program opens it.
  const untold = !type || type === 'application/octet-stream' || extension === 'csv';
  const implied = untold && BY_EXTENSION.find(([pattern]) => pattern.test(extension));
  return implied ? [type, canonical(implied[1].replace('*', extension))] : [type];
}

/** Whether a file fits one of the tokens of an `accept` list. */
export function isAccepted(file: File, tokens: readonly string[]): boolean {
  const types = typesOf(file);
  return tokens.some((token) => {
    if (token.startsWith('.')) return file.name.toLowerCase().endsWith(token.toLowerCase());
    const wanted = canonical(token);
    if (wanted === '*/*') return true;
    return types.some((type) => type === wanted || type.replace(/\/.*/, '/*') === wanted);
  });
}

/** Reads `5MB` (powers of 1,000), `2 MiB` (powers of 1,024) or a number of bytes. */
export function parseSize(text: string): FileSize | undefined {
  const [, amount, prefix = '', binary] = /^(\d*\.?\d+) ?(?:([kmgt])(i)?b|b)?$/i.exec(text) ?? [];
  if (!amount) return undefined;
  const power = prefix ? 'kmgt'.indexOf(prefix.toLowerCase()) + 1 : 0;
  const bytes = Math.round(Number(amount) * (binary ? 1024 : 1000) ** power);
  return { bytes, binary: !!binary, isLimit: true };
}

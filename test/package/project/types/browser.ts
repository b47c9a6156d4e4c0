import { defineCheck, defineMessages, type Problem, type Rule } from 'formidable-form';
import { defineAlias } from 'formidable-form/be-formidable';
import { FormRule } from 'formidable-form/elements';
import { serialize } from 'formidable-form/functions';
import { fields, post } from 'formidable-form/generate';
import 'formidable-form/locales/de';

const wrapper = document.querySelector('formidable-form')!;
const rule: FormRule = document.createElement('form-rule');

wrapper.rules = [
  { noneOf: ['url', { name: 'file', maxSize: '5MB' }], message: 'Give one' },
  { for: 'code', pattern: /^\d+$/, messagePattern: 'Digits only', when: (values) => values.url },
  { for: 'name', check: async (name: string, { signal }) => !signal.aborted && name !== 'admin' },
];
rule.noneOf = 'url file';
rule.required = true;

// @ts-expect-error: no such key
export const misspelt: Rule = { nonOf: 'url file' };
// @ts-expect-error: no such severity
export const loud: Rule = { for: 'url', severity: 'fatal' };
// @ts-expect-error: a verdict is never a number
defineCheck('count', () => 1);
// @ts-expect-error: no such message
defineMessages('en', { requierd: 'Fill in {label}' });
// @ts-expect-error: read-only
wrapper.errors = [];
// @ts-expect-error: no such time to show
wrapper.showOn = 'blur';

export const problems: Problem[] = wrapper.errors;
export const isValid: Promise<boolean> = wrapper.validate('url');
wrapper.submitHandler = (body, { signal }) => fetch('/upload', { method: 'POST', body, signal });

wrapper.addEventListener('validity-change', ({ valid }) => valid satisfies boolean);
document.addEventListener('status-change', ({ formData }) => formData?.get('url'));
// @ts-expect-error: the events carry their own properties
wrapper.addEventListener('rule-error', ({ detail }) => detail);

post('/join', { name: fields.string({ required: true }) }, [{ for: 'name', minlength: 3 }]);
// @ts-expect-error: not a form
serialize(wrapper);
defineAlias('data-rules');

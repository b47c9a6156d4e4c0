import { validate } from 'formidable-form/functions';

validate(document.forms[0], { email: /@/ });
// @ts-expect-error: a rule is a pattern or a function
validate(document.forms[0], { email: 'required' });

import type { FormidableForm } from 'formidable-form';
import type {} from 'formidable-form/jsx';
import { useRef } from 'react';

export function Upload() {
  const wrapper = useRef<FormidableForm>(null);
  return (
    <formidable-form
      ref={wrapper}
      className="upload"
      show-on="input"
      typing-delay={500}
      summary
      rules={[{ for: 'url', maxlength: 200 }]}
      submitHandler={(formData) => ({ ok: formData.has('url') })}
      onvalidity-change={({ valid }) => valid satisfies boolean}
    >
      <form />
      <form-rule none-of="url file">Give one of them</form-rule>
      <form-rule for="url" required check={(url) => url !== 'x'} message-required="Give a URL" />
    </formidable-form>
  );
}

export const mistakes = [
  // @ts-expect-error: no such time to show
  <formidable-form show-on="blur" />,
  // @ts-expect-error: no such key
  <formidable-form rules={[{ nonOf: 'url' }]} />,
  // @ts-expect-error: no such attribute
  <form-rule requierd />,
  // @ts-expect-error: a server would render it as `noneof`
  <form-rule noneOf="url file" />,
];

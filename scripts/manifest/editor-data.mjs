// What editors and type checkers are given of the manifest.

export const classesOf = (manifest) => manifest.modules.flatMap((module) => module.declarations);
export const elementsOf = (manifest) => classesOf(manifest).filter(({ tagName }) => tagName);

/** VS Code's format for `html.customData`. */
export function htmlData(manifest) {
  const markdown = (value) => ({ kind: 'markdown', value });
  const attribute = ({ name, description, type }) => {
    const values = [...type.text.matchAll(/'(.*?)'/g)].map(([, word]) => ({ name: word }));
    return {
      name,
      description: markdown(description),
      // The set "v" is how VS Code marks an attribute that takes no value.
      ...(type.text === 'boolean' && { valueSet: 'v' }),
      ...(values.length && { values }),
    };
  };
  const tags = elementsOf(manifest).map(({ tagName, description, attributes }) => ({
    name: tagName,
    description: markdown(description),
    attributes: attributes.map(attribute),
  }));
  return { version: 1.1, tags };
}

/**
 * A prop is spelt as its attribute. React sets `noneOf` as a property in a browser, but on a server
 * renders it as the attribute `noneof`, which means nothing.
 */
function propsOf({ name: element, attributes, members, events = [] }) {
  const typeOf = (field) => (field === 'form' ? 'string' : `${element}['${field}']`);
  const isScriptOnly = ({ kind, name, readonly }) =>
    kind === 'field' && !readonly && !attributes.some(({ fieldName }) => fieldName === name);
  return [
    ...attributes.map((each) => [each.name, typeOf(each.fieldName), each]),
    ...members.filter(isScriptOnly).map((each) => [each.name, typeOf(each.name), each]),
    ...events.map((each) => [
      `on${each.name}`,
      `(event: FormidableFormEventMap['${each.name}']) => void`,
      each,
    ]),
  ];
}

/** The declarations behind `formidable-form/jsx`. */
export function jsxTypes(manifest) {
  const elements = elementsOf(manifest);
  const prop = ([name, type, { description }]) =>
    `  /** ${description} */\n  '${name}'?: (${type}) | undefined;\n`;
  const props = (element) => `
interface ${element.name}Props extends HTMLAttributes<${element.name}> {
${propsOf(element).map(prop).join('')}}
`;
  const tag = ({ name, tagName, description }) => `
      /** ${description.replaceAll('\n', ' ')} */
      '${tagName}': DetailedHTMLProps<${name}Props, ${name}>;`;
  const classes = elements.map(({ name }) => name).join(', ');
  return `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { ${classes}, FormidableFormEventMap } from './elements/index.js';
${elements.map(props).join('')}
declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {${elements.map(tag).join('')}
    }
  }
}

export {};
`;
}

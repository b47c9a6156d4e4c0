// The custom elements manifest: what the analyzer reads in the classes, and what only types know.
import { readFileSync } from 'node:fs';
import { create, ts as parser } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { propertiesOf } from './types.mjs';

const SOURCES = [
  'src/elements/formidable-form.ts',
  'src/elements/form-rule.ts',
  'src/form/events.ts',
];

const toAttribute = (key) => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const isPublic = ({ privacy = 'public' }) => privacy === 'public';
const parse = (path) =>
  parser.createSourceFile(path, readFileSync(path, 'utf8'), parser.ScriptTarget.Latest, true);

export function analyse() {
  const manifest = create({ modules: SOURCES.map(parse), plugins: litPlugin() });
  const modules = manifest.modules.map((module, index) => ({
    ...module,
    declarations: module.declarations
      .filter(({ kind }) => kind === 'class')
      .map((declaration) => ({ ...declaration, members: declaration.members.filter(isPublic) }))
      .map((declaration) =>
        declaration.tagName ? completeElement(declaration, SOURCES[index]) : tidyEvent(declaration),
      ),
  }));
  const whole = { schemaVersion: '2.1.0', modules: [mainEntry(modules), ...modules] };
  return JSON.parse(JSON.stringify(whole).replace(/"src\/([^"]+)\.ts"/g, '"dist/$1.js"'));
}

function completeElement(element, source) {
  const { members, attributes = [] } = element;
  // The accessors of a rule's keys are defined from a table, which the analyzer cannot follow.
  const keys =
    element.tagName === 'form-rule' ? propertiesOf('src/rules/rule.ts', 'RuleProperties') : [];
  for (const { name, description, type } of keys) {
    if (!description) throw new Error(`The rule key "${name}" needs a doc comment`);
    const attribute = toAttribute(name);
    members.push({ kind: 'field', name, description, type: { text: type }, attribute });
    attributes.push({ name: attribute, description, fieldName: name });
  }

  const properties = propertiesOf(source, element.name);
  for (const attribute of attributes) {
    attribute.fieldName ??= attribute.name;
    const { attributeType } = properties.find(({ name }) => name === attribute.fieldName);
    attribute.type = { text: attributeType };
  }
  return { ...element, members, attributes };
}

/** The analyzer takes a constructor's arguments for defaults, and `Event` for a class of ours. */
function tidyEvent(event) {
  for (const member of event.members) delete member.default;
  return { ...event, superclass: { name: 'Event', package: 'global:' } };
}

/** The module that registers the elements, and from which every class is imported. */
function mainEntry(modules) {
  const exports = modules.flatMap(({ path, declarations }) =>
    declarations.flatMap(({ name, tagName }) => {
      const declaration = { name, module: path };
      const definition = { kind: 'custom-element-definition', name: tagName, declaration };
      return [{ kind: 'js', name, declaration }, ...(tagName ? [definition] : [])];
    }),
  );
  return { kind: 'javascript-module', path: 'src/index.ts', declarations: [], exports };
}

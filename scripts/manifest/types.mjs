// Asks the type checker what the analyzer, which reads only syntax, cannot tell.
import ts from 'typescript';

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
const program = ts.createProgram(['src/index.ts'], options);
const checker = program.getTypeChecker();

const print = (type) =>
  checker.typeToString(
    type,
    undefined,
    ts.TypeFormatFlags.NoTruncation |
      ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType |
      ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
  );

/** The properties of an exported class or interface, inherited ones included. */
export function propertiesOf(path, name) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(path));
  const exported = checker.getExportsOfModule(module).find((symbol) => symbol.name === name);
  const properties = checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(exported));
  return properties.map((property) => {
    const type = checker.getNonNullableType(checker.getTypeOfSymbol(property));
    return {
      name: property.name,
      description: ts.displayPartsToString(property.getDocumentationComment(checker)),
      // As it was written where it can be, since the checker spells an alias out.
      type: property.valueDeclaration?.type?.getText() ?? print(type),
      attributeType: attributeType(type),
    };
  });
}

/** What an attribute can hold of a property's type: a flag, a number, one of some words, or text. */
function attributeType(type) {
  const parts = type.isUnion() ? type.types : [type];
  if (parts.every(({ flags }) => flags & ts.TypeFlags.BooleanLike)) return 'boolean';
  if (parts.every(({ flags }) => flags & ts.TypeFlags.Number)) return 'number';
  if (parts.every((part) => part.isStringLiteral())) return parts.map(print).sort().join(' | ');
  return 'string';
}

import ts from 'typescript';

const { options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
const program = ts.createProgram(['src/index.ts'], options);
const checker = program.getTypeChecker();

const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

const oneLine = (text) =>
  text
    .replace(/,\s+\)/g, ')')
    .replace(/\(\s+/g, '(')
    .replace(/\s+/g, ' ')
    .trim();
const isOurs = (node) => !node.getSourceFile().isDeclarationFile;

/** The symbol that a file exports under `name`. */
function exported(file, name) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  const symbol = checker.tryGetMemberInModuleExports(name, module);
  if (!symbol) throw new Error(`${file} does not export ${name}, which the API reference lists.`);
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

const commentOf = (symbol) =>
  oneLine(ts.displayPartsToString(symbol.getDocumentationComment(checker)));

/** A type as the source writes it, which keeps the names of aliases. */
function typeOf(symbol) {
  const [declaration] = symbol.declarations ?? [];
  const written = declaration?.type?.getText();
  return oneLine(written ?? checker.typeToString(checker.getTypeOfSymbol(symbol)));
}

function describe(symbol) {
  const [declaration] = symbol.declarations ?? [];
  const setter = symbol.declarations?.find(ts.isSetAccessor);
  const isCallable = symbol.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Function);
  return {
    name: symbol.name,
    description: commentOf(symbol),
    type: setter?.parameters[0].type.getText() ?? typeOf(symbol),
    readonly: (symbol.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor,
    parameters: isCallable
      ? declaration.parameters.map(({ name, type, questionToken, initializer }) => ({
          name: name.getText(),
          type: type.getText(),
          optional: Boolean(questionToken ?? initializer),
        }))
      : undefined,
  };
}

export const declarationOf = (file, name) => describe(exported(file, name));

/** The public members that the project gives a class or interface. */
export function membersOf(file, name) {
  return checker
    .getDeclaredTypeOfSymbol(exported(file, name))
    .getProperties()
    .filter(
      ({ name, declarations = [] }) =>
        !name.startsWith('#') &&
        declarations.every((node) => isOurs(node) && !(ts.getCombinedModifierFlags(node) & HIDDEN)),
    )
    .filter((symbol) => !symbol.getJsDocTags().some(({ name }) => name === 'internal'))
    .map(describe);
}

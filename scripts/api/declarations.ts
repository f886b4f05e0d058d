import ts from 'typescript';

export interface Parameter {
  name: string;
  type: string;
  optional: boolean;
}

/** Something public, as the API reference and the manifest describe it. */
export interface Member {
  name: string;
  description: string;
  type: string;
  readonly?: boolean;
  /** Only a function or a method has them. */
  parameters?: Parameter[];
  attribute?: string;
  /** The words that its attribute takes, when there is a fixed set. */
  keywords?: readonly string[];
  default?: string;
}

function compilerOptions(): ts.CompilerOptions {
  const file = ts.readJsonConfigFile('tsconfig.json', (path) => ts.sys.readFile(path));
  return ts.parseJsonSourceFileConfigFileContent(file, ts.sys, process.cwd()).options;
}

/** The files whose exports may be described, along with all that they import. */
const ENTRIES = ['src/index.ts', 'src/popup/index.ts', 'src/breadcrumb/index.ts'];

const program = ts.createProgram(ENTRIES, compilerOptions());
const checker = program.getTypeChecker();

const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

const oneLine = (text: string): string =>
  text
    .replace(/,\s+\)/g, ')')
    .replace(/\(\s+/g, '(')
    .replace(/\s+/g, ' ')
    .trim();
const isOurs = (node: ts.Node): boolean => !node.getSourceFile().isDeclarationFile;

/** The symbol that a file exports under `name`. */
function exported(file: string, name: string): ts.Symbol {
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  const symbol = module && checker.tryGetMemberInModuleExports(name, module);
  if (!symbol) throw new Error(`${file} does not export ${name}, which the API reference lists.`);
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

const commentOf = (symbol: ts.Symbol): string =>
  oneLine(ts.displayPartsToString(symbol.getDocumentationComment(checker)));

/** A function type that the source writes as that of a method. */
const METHOD_TYPE = /^\{ call(\(.*\)): (\w+) \}\['call'\]$/;

/** A type as the source writes it, which keeps the names of aliases. */
function typeOf(symbol: ts.Symbol): string {
  const setterParameter = symbol.declarations?.find(ts.isSetAccessor)?.parameters[0];
  const declaration: (ts.Declaration & { type?: ts.TypeNode }) | undefined =
    setterParameter ?? symbol.declarations?.[0];
  const written = declaration?.type?.getText().replace(METHOD_TYPE, '$1 => $2');
  return oneLine(written ?? checker.typeToString(checker.getTypeOfSymbol(symbol)));
}

function parametersOf(symbol: ts.Symbol): Parameter[] | undefined {
  if (!(symbol.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Function))) return undefined;
  return symbol.declarations?.find(ts.isFunctionLike)?.parameters.map((parameter) => ({
    name: parameter.name.getText(),
    type: parameter.type?.getText() ?? checker.typeToString(checker.getTypeAtLocation(parameter)),
    optional: Boolean(parameter.questionToken ?? parameter.initializer),
  }));
}

function describe(symbol: ts.Symbol): Member {
  const has = (flag: ts.SymbolFlags): boolean => Boolean(symbol.flags & flag);
  return {
    name: symbol.name,
    description: commentOf(symbol),
    type: typeOf(symbol),
    readonly: has(ts.SymbolFlags.GetAccessor) && !has(ts.SymbolFlags.SetAccessor),
    parameters: parametersOf(symbol),
  };
}

export const declarationOf = (file: string, name: string): Member => describe(exported(file, name));

/** The public members that the project gives a class or interface. */
export function membersOf(file: string, name: string): Member[] {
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

import { relative } from 'node:path';
import type { Identifier } from '@mdn/browser-compat-data';
import ts from 'typescript';
import { compat, lacking } from './floor.ts';

export interface Use {
  /** Such as `Element.checkVisibility`, or `Animation.timeline=` for setting it. */
  api: string;
  /** A file and a line. */
  place: string;
  browsers: string[];
}

/** The compat data of a global, by its name or by the name that TypeScript gives its type. */
function dataOf(name: string): Identifier | undefined {
  const plain = name.replace(/^Readonly|Constructor$/, '');
  return compat.api[plain] ?? compat.javascript.builtins?.[plain];
}

/** A type's name and those of its bases. TypeScript's mixins are not names in the compat data. */
function namesOf(type: ts.Type): string[] {
  if (type.isUnionOrIntersection()) return type.types.flatMap(namesOf);
  return [type.symbol?.name ?? '', ...(type.getBaseTypes() ?? []).flatMap(namesOf)];
}

/** What a name is read from, if it is a member: in `a.name`, `a['name']` or `{ name } = a`. */
function ownerOf(node: ts.Node): ts.Node | undefined {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) return parent.expression;
  if (ts.isElementAccessExpression(parent) && ts.isStringLiteral(node)) return parent.expression;
  const isBound = ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node;
  return isBound ? parent.parent : undefined;
}

const isAssigned = ({ parent: access }: ts.Node): boolean =>
  ts.isBinaryExpression(access.parent) &&
  access.parent.left === access &&
  access.parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;

/** Each use, in some source files, of a platform API that a browser of the floor lacks. */
export function newerApis(files: string[], options: ts.CompilerOptions): Use[] {
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const sources = files.map((file) => program.getSourceFile(file) as ts.SourceFile);
  const uses: Use[] = [];

  /** Whether the platform supplies a symbol: TypeScript's library has it, or it is `declare`d. */
  const isPlatform = (symbol: ts.Symbol | undefined): boolean =>
    !!symbol?.declarations?.some(
      (declaration) =>
        program.isSourceFileDefaultLibrary(declaration.getSourceFile()) ||
        (sources.includes(declaration.getSourceFile()) &&
          ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient),
    );

  function featureAt(node: ts.Identifier | ts.StringLiteral): [string, Identifier] | undefined {
    const name = node.text;
    if (ts.isVariableDeclaration(node.parent) && node.parent.name === node) return;
    const owner = ownerOf(node);
    const type =
      owner && checker.getApparentType(checker.getTypeAtLocation(owner).getNonNullableType());
    if (!isPlatform(type ? type.getProperty(name) : checker.getSymbolAtLocation(node))) return;
    const owners = type ? [...namesOf(type), owner.getText()] : ['Window'];
    for (const each of owners) {
      const data = dataOf(each);
      const member = data?.[name] ?? data?.[`${name}_static`];
      if (member) return [`${each.replace(/Constructor$/, '')}.${name}`, member];
    }
    const global = owners.includes('Window') ? dataOf(name) : undefined;
    // A constructor can be newer than its interface.
    return global && [name, (ts.isNewExpression(node.parent) && global[name]) || global];
  }

  function visit(node: ts.Node): void {
    if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node)) return;
    const found = (ts.isIdentifier(node) || ts.isStringLiteral(node)) && featureAt(node);
    if (found) {
      const isSet = isAssigned(node);
      const browsers = lacking(found[1], isSet);
      const file = node.getSourceFile();
      const place = `${relative('.', file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
      if (browsers.length) uses.push({ api: found[0] + (isSet ? '=' : ''), place, browsers });
    }
    node.forEachChild(visit);
  }

  for (const source of sources) visit(source);
  return uses;
}

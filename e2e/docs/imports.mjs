import ts from 'typescript';

/** The names that a binding declares: `a`, or those in `{ a, b: [c] }`. */
function namesIn(binding) {
  if (!binding) return [];
  if (ts.isIdentifier(binding)) return [binding.text];
  return binding.elements.flatMap((element) => namesIn(element.name));
}

function declaredBy(statement) {
  const declarations = statement.declarationList?.declarations ?? [statement];
  return declarations.flatMap(({ name }) => namesIn(name));
}

/** Each name that a statement imports, with a statement that imports it alone. */
function importedBy({ importClause, moduleSpecifier }) {
  if (!importClause) return [];
  const { name, namedBindings, isTypeOnly } = importClause;
  const single = (clause) =>
    `import ${isTypeOnly ? 'type ' : ''}${clause} from ${moduleSpecifier.getText()};`;
  const imports = name ? [[name.text, single(name.text)]] : [];
  if (namedBindings?.name) imports.push([namedBindings.name.text, single(namedBindings.getText())]);
  for (const element of namedBindings?.elements ?? []) {
    imports.push([element.name.text, single(`{ ${element.getText()} }`)]);
  }
  return imports;
}

/**
 * Returns a function to call with a page's scripts in order. It gives each the import statements
 * of those before it, less the names that the script declares itself.
 */
export function carryImports() {
  const earlier = new Map();
  return ({ language, code }) => {
    const source = ts.createSourceFile(`sample.${language}`, code, ts.ScriptTarget.Latest, true);
    const imported = new Map(source.statements.flatMap(importedBy));
    const own = new Set([...imported.keys(), ...source.statements.flatMap(declaredBy)]);
    const carried = [...earlier].filter(([name]) => !own.has(name));
    for (const [name, statement] of imported) earlier.set(name, statement);
    return carried.map(([, statement]) => statement);
  };
}

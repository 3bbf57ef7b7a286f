import ts from 'typescript'

const printer = ts.createPrinter({ removeComments: true })

const statementOf = (node) =>
  ts.findAncestor(node, ({ parent }) => parent && ts.isSourceFile(parent))

const print = (statement) =>
  printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/^( {4})+/gm, (indent) => ' '.repeat(indent.length / 2))

const section = (title, declarations) =>
  `## ${title}\n\n\`\`\`ts\n${declarations.join('\n\n')}\n\`\`\`\n`

/**
 * Describes a package's entry points in Markdown, from its declaration files under `folder`. Names
 * are sorted and comments dropped, so only a change that a compiler could notice shows up.
 */
export function describeApi(program, folder, entries) {
  const checker = program.getTypeChecker()
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const isOwn = (node) => node.getSourceFile().fileName.startsWith(`${folder}/dist/`)
  const statementsOf = (symbol) =>
    (resolve(symbol).declarations ?? []).filter(isOwn).map(statementOf).filter(Boolean)
  const exported = new Set()

  function describeExport(symbol) {
    const statements = statementsOf(symbol)
    const isNew = statements.some((statement) => !exported.has(statement))
    for (const statement of statements) exported.add(statement)
    const specifier = symbol.declarations[0]
    const keyword = ts.isTypeOnlyExportDeclaration(specifier) ? 'export type' : 'export'
    const { name, flags } = resolve(symbol)
    // A class that is exported only as a type cannot be constructed or extended.
    const isPlain =
      name === symbol.name && !(keyword === 'export type' && flags & ts.SymbolFlags.Value)
    if (isNew && isPlain)
      return statements.map((statement) => `export ${print(statement)}`).join('\n')
    const alias = name === symbol.name ? name : `${name} as ${symbol.name}`
    return [...(isNew ? statements.map(print) : []), `${keyword} { ${alias} };`].join('\n')
  }

  const sections = entries.map(({ specifier, types }) => {
    const file = program.getSourceFile(`${folder}/${types.slice('./'.length)}`)
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(file))
    symbols.sort((a, b) => a.name.localeCompare(b.name, 'en'))
    // What a package adds to another's interfaces, such as its hooks, is public without an export.
    const augmentations = file.statements.filter(
      (node) => ts.isModuleDeclaration(node) && !ts.isIdentifier(node.name),
    )
    return section(specifier, [
      ...symbols.map(describeExport),
      ...augmentations.map((node) => `declare ${print(node)}`),
    ])
  })

  // The loop also visits what is added to the set while it runs.
  const reachable = new Set(exported)
  function follow(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)
    if (symbol) for (const statement of statementsOf(symbol)) reachable.add(statement)
    node.forEachChild(follow)
  }
  for (const statement of reachable) follow(statement)

  const unexported = [...reachable].filter((statement) => !exported.has(statement)).map(print)
  if (unexported.length > 0)
    sections.push(section('Used above, but not exported', unexported.sort()))
  return sections.join('\n')
}

// An ESLint rule that keeps the imports of src/ in one direction. Types and dynamic imports count too.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import typescript from 'typescript';
import { ROOT } from './project.js';

const SOURCE = path.join(ROOT, 'src');
/** From the bottom up. Each may import only from the rows before its own. */
const LAYERS = [
  ['base'],
  ['python'],
  ['model'],
  // So judging can import nothing that reads, stores or renders, and no settings.
  ['judge'],
  ['files'],
  ['options'],
  ['results'],
  ['stored'],
  ['graph'],
  ['sphinx'],
  ['sources'],
  ['dialects'],
  ['link'],
  ['rst'],
  ['checks', 'compare'],
  ['assessment'],
  ['gates'],
  ['assess'],
  ['render'],
  ['pipeline.ts', 'project'],
  ['action', 'cli'],
  ['index.ts', 'cli.ts'],
];
/** The list of extensions, and the writers of an extension's own format. */
const MAY_NAME_A_DIALECT = ['dialects/extensions.ts', 'render/trace-export.ts'];

const nameOf = (file) => path.relative(SOURCE, file).split(path.sep).join('/');
const layerOf = (name) => LAYERS.findIndex((row) => row.includes(name.split('/')[0]));
const dialectOf = (name) => /^dialects\/([^/]+)\//.exec(name)?.[1];
const resolve = (from, specifier) => path.resolve(path.dirname(from), specifier.replace(/\.js$/, '.ts'));

const knownImports = new Map();

function importsOf(file) {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (knownImports.get(file)?.text !== text) {
    const specifiers = typescript.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
    const files = specifiers.filter((name) => name.startsWith('.')).map((name) => resolve(file, name));
    knownImports.set(file, { text, files });
  }
  return knownImports.get(file).files;
}

/** Only files of one layer can form a cycle that the order of the layers does not already forbid. */
function leadsBack(start, goal) {
  const reached = new Set([start]);
  for (const file of reached) {
    if (layerOf(nameOf(file)) === layerOf(nameOf(goal))) importsOf(file).forEach((next) => reached.add(next));
  }
  return reached.has(goal);
}

function faultOf(importer, imported) {
  const [from, to] = [importer, imported].map(nameOf);
  const isOwnFolder = from.split('/')[0] === to.split('/')[0];
  if (!isOwnFolder && layerOf(to) >= layerOf(from)) return `${to} does not lie in a layer below ${from}.`;
  if (dialectOf(to) && dialectOf(to) !== dialectOf(from) && !MAY_NAME_A_DIALECT.includes(from))
    return `${to} belongs to one dialect. Ask through dialects/dialect.ts.`;
  return leadsBack(imported, importer) ? `Importing ${to} closes a cycle.` : undefined;
}

export default {
  create(context) {
    function check({ source }) {
      const specifier = source?.value ?? '';
      const message = specifier.startsWith('.') && faultOf(context.filename, resolve(context.filename, specifier));
      if (message) context.report({ node: source, message });
    }
    return {
      Program(node) {
        if (layerOf(nameOf(context.filename)) < 0)
          context.report({ node, message: 'This file is in no layer. Move it, or add its folder to LAYERS.' });
      },
      'ImportDeclaration, ImportExpression, TSImportType, ExportNamedDeclaration, ExportAllDeclaration': check,
    };
  },
};

// An ESLint rule that refuses a circle of imports, those of types included.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const fileOf = (from, specifier) => resolve(dirname(from), specifier.replace(/\.js$/, '.ts'));

const known = new Map();

function importsOf(file) {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (known.get(file)?.text !== text) {
    const imports = ts
      .createSourceFile(file, text, ts.ScriptTarget.Latest)
      .statements.map(({ moduleSpecifier }) => moduleSpecifier?.text)
      .filter((specifier) => specifier?.startsWith('.'))
      .map((specifier) => fileOf(file, specifier));
    known.set(file, { text, imports });
  }
  return known.get(file).imports;
}

/** The files by which `from` leads to `to`, if it does. */
function route(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = route(next, to, seen);
    if (rest) return [from, ...rest];
  }
}

export const noCircles = {
  create(context) {
    const seen = new Set();
    const check = ({ source }) => {
      if (!source?.value.startsWith('.')) return;
      const circle = route(fileOf(context.filename, source.value), context.filename, seen);
      if (!circle) return;
      const names = circle.map((file) => relative(context.cwd, file)).join(' → ');
      context.report({ node: source, message: `This import makes a circle: ${names}` });
    };
    return { 'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};

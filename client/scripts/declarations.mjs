// The library's type declarations.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { DIST, ROOT, ScriptError, readJson } from './project.mjs';

const SOURCE = path.join(ROOT, 'server', 'src');
const TYPES = path.join(DIST, 'types');

/** The declarations of the library and of all that it imports, by file name. */
function emitDeclarations() {
  const { options } = ts.convertCompilerOptionsFromJson(readJson('tsconfig.json').compilerOptions, ROOT);
  const emitting = { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: SOURCE, outDir: TYPES };
  const entries = [path.join(SOURCE, 'library.ts'), path.join(ROOT, 'grammar', 'ohm.d.ts')];
  const declarations = new Map();
  const { diagnostics } = ts
    .createProgram(entries, { ...options, ...emitting })
    .emit(undefined, (file, text) => declarations.set(path.resolve(file), text));
  if (diagnostics.length > 0) throw new ScriptError(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  return declarations;
}

/** Writes to dist/types the declarations that the library's own can reach. */
export function writeDeclarations() {
  const declarations = emitDeclarations();
  const reached = new Set([path.join(TYPES, 'library.d.ts')]);
  fs.rmSync(TYPES, { recursive: true, force: true });
  for (const file of reached) {
    const text = declarations.get(file);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      const stem = path.resolve(path.dirname(file), fileName);
      const imported = [`${stem}.d.ts`, path.join(stem, 'index.d.ts')].find((name) => declarations.has(name));
      // The package has no dependencies, so its users could not resolve this.
      if (!imported) throw new ScriptError(`The library's types depend on "${fileName}", through ${file}.`);
      reached.add(imported);
    }
  }
  // TypeScript takes .d.ts files here for CommonJS, and would let an importer ask for a default export.
  fs.writeFileSync(path.join(TYPES, 'library.d.mts'), "export * from './library.js';\n");
}

// What each part of the source must not know, as rules for dependency-cruiser.

/** A layer of server/src imports only itself and those before it. */
const LAYERS = [
  'algebra',
  'geometry',
  'numeric',
  'convex',
  'parameters',
  'language',
  'render',
  'importer',
  'ide',
  'lsp',
  'cli',
];
const WITHOUT_IO = LAYERS.slice(0, LAYERS.indexOf('lsp'));
const ENGINE = LAYERS.slice(0, LAYERS.indexOf('ide'));
const MATHEMATICS = LAYERS.slice(0, LAYERS.indexOf('language'));

const PROTOCOL = '^server/src/protocol\\.ts$';
const LIBRARY = '^server/src/library\\.ts$';
const inLayers = (layers) => `^server/src/(${layers.join('|')})/`;
const inPackages = (pattern) => `(^|/)node_modules/(@types/)?(${pattern})/`;
const rule = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    ...LAYERS.slice(0, -1).map((layer, index) =>
      rule(`${layer}-knows-no-later-layer`, { path: inLayers([layer]) }, { path: inLayers(LAYERS.slice(index + 1)) }),
    ),
    rule('engine-knows-no-front-end', { path: inLayers(ENGINE) }, { path: [PROTOCOL, LIBRARY] }),
    rule('library-knows-no-front-end', { path: LIBRARY }, { path: [PROTOCOL, inLayers(['ide', 'lsp', 'cli'])] }),
    rule(
      'no-node-api',
      { path: [inLayers(WITHOUT_IO), PROTOCOL, LIBRARY, '^client/preview/'] },
      { dependencyTypes: ['core'] },
    ),
    rule('only-lsp-knows-lsp', { path: '^server/', pathNot: inLayers(['lsp']) }, { path: inPackages('vscode-[^/]+') }),
    rule('lsp-knows-no-mathematics', { path: inLayers(['lsp']) }, { path: inLayers(MATHEMATICS) }),
    rule(
      'only-language-knows-the-grammar',
      { pathNot: inLayers(['language']) },
      { path: ['^grammar/', inPackages('ohm-js')] },
    ),
    rule('only-the-extension-knows-vscode', { pathNot: '^client/src/' }, { path: ['^vscode$', inPackages('vscode')] }),
    rule('server-knows-no-client', { path: '^server/' }, { path: '^client/' }),
    rule('client-knows-only-the-protocol', { path: '^client/' }, { path: '^server/', pathNot: PROTOCOL }),
    // Anything else would bundle mathematics into the client.
    rule('protocol-takes-only-types', { path: PROTOCOL }, { path: '^server/', dependencyTypesNot: ['type-only'] }),
    rule('source-knows-no-tests-or-scripts', {}, { path: ['^test/', '^client/scripts/'] }),
    rule('no-cycle-at-run-time', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    rule('no-missing-module', {}, { couldNotResolve: true, pathNot: '^vscode$' }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'browser', 'default'],
    },
  },
};

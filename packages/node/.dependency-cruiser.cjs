// The layers of src/, lowest first, and the folders of each, lowest first. A file may import from its own folder
// and from those before it. docs/architecture.md says what each is for.
const LAYERS = {
  base: ['api', 'generated', 'codec', 'options', 'runtime'],
  transport: ['channels', 'security', 'grpc'],
  cluster: ['layout', 'links', 'membership', 'discovery'],
  data: ['values', 'replicas', 'operations'],
  replication: ['requests', 'near', 'writes', 'serving', 'handoff', 'rpc', 'tags', 'topics'],
  persistence: ['blocks', 'data-dir', 'snapshot'],
  table: ['options', 'backends', 'watch', 'state', 'actions', 'locks', 'handles'],
  admin: ['commands', 'status', 'page', 'http'],
  wiring: [],
  member: [],
  client: [],
  internal: [],
}

const folders = Object.entries(LAYERS).flatMap(([layer, inner]) =>
  inner.length === 0 ? [layer] : inner.map((folder) => `${layer}/${folder}`),
)
const filesOf = (names) => `^src/(${names.join('|')})/[^/]+$`
const forbid = (name, from, to) => ({ name, severity: 'error', from, to })

// Generated code has folders of its own.
const known = (names) => [
  filesOf(names),
  ...(names.includes('base/generated') ? ['^src/base/generated/'] : []),
]

module.exports = {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    ...folders.map((folder, index) =>
      forbid(
        `${folder}-imports-only-lower-folders`,
        { path: `^src/${folder}/` },
        { path: '^src/', pathNot: known(folders.slice(0, index + 1)) },
      ),
    ),
    forbid('client-imports-no-member', { path: '^src/client/' }, { path: '^src/member/' }),
    forbid('every-folder-has-a-place', { path: '^src/.+/', pathNot: known(folders) }, {}),
  ],
  options: {
    // TypeScript 7 has no API for this tool. Imports of types count too.
    parser: 'swc',
    tsPreCompilationDeps: true,
    includeOnly: '^src/',
  },
}

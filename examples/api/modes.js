// `replicas` and `onDisk` are all that differs. `expect` is per city, on three nodes.
export const MODES = {
  local: {
    about: 'each node caches for itself, so each one calls the API',
    replicas: 'local',
    expect: { calls: 3, copies: 3 },
  },
  partitioned: {
    about: 'each entry lives on one node, and the others ask that node',
    replicas: 1,
    expect: { calls: 1, copies: 1 },
  },
  replicated: {
    about: 'every node holds every entry, so every read is local',
    replicas: 'all',
    expect: { calls: 1, copies: 3 },
  },
  disk: {
    about: 'two copies of each entry, which their nodes also keep in a dataDir',
    replicas: 2,
    onDisk: true,
    expect: { calls: 1, copies: 2 },
  },
}

// PostgreSQL compiled to WebAssembly, in memory, behind a socket so that the web processes share it.
import { PGlite } from '@electric-sql/pglite'
import { PGLiteSocketServer } from '@electric-sql/pglite-socket'
import { ready } from '../support/child.js'

const db = await PGlite.create()
const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 100 })
await server.start()

ready({ url: `postgres://postgres@${server.getServerConn()}/postgres?sslmode=disable` }, () => server.stop())

import { type CoveyNode, createNode, type Duration, type Logger, type Size } from '@covey/node'
import { type Command, Option } from 'commander'
import { reaching } from '../exit.ts'
import { addSecurityFlags, readSecurity, type SecurityFlags } from '../flags/security.ts'
import { list, setting, switchVariable, wholeNumber } from '../flags/values.ts'
import { examples } from '../output/help.ts'
import { loadProcedures } from '../procedures-file.ts'

interface StartFlags extends SecurityFlags {
  name?: string
  host?: string
  port?: number
  advertise?: string
  cluster?: string
  join?: string[]
  dns?: string
  mdns?: boolean
  httpPort?: number
  httpHost?: string
  partitions?: number
  minMembers?: number
  timeout?: Duration
  handoffTimeout?: Duration
  maxMemory?: Size
  dataDir?: string
  procedures?: string
  logLevel: string
}

export function addStart(program: Command): void {
  const command = program.command('start').description('run a node, until it is signalled or told to leave')
  const options = [
    setting('--name <name>', 'identity on the ring; by default, host name and port'),
    setting('--host <host>', 'where to listen; by default, 127.0.0.1'),
    setting('--port <port>', 'by default, 7400; 0 picks a free one').argParser(wholeNumber),
    setting('--advertise <host:port>', 'what peers dial; by default, detected'),
    setting('--cluster <name>', 'only nodes with the same one join; by default, covey'),
    setting('--join <addresses>', 'members to join through, separated by commas').argParser(list),
    setting('--dns <name>', 'a DNS name to keep resolving, whose addresses are members'),
    new Option('--mdns', 'find members on the local network (env: COVEY_MDNS)'),
    setting('--http-port <port>', 'serve health checks, metrics and a status page').argParser(wholeNumber),
    setting('--http-host <host>', 'where to serve them; by default, --host'),
    setting('--partitions <count>', 'the same on all members; by default, 1024').argParser(wholeNumber),
    setting('--min-members <count>', 'with fewer in sight, operations fail').argParser(wholeNumber),
    setting('--timeout <duration>', 'per operation; by default, 10s'),
    setting('--handoff-timeout <duration>', 'per join or leave; by default, 60s'),
    setting('--max-memory <size>', 'evict beyond this, such as 256mb; by default, a safe share'),
    setting('--data-dir <folder>', "keep this node's entries on disk, across restarts"),
    setting('--procedures <file>', 'a JavaScript module whose functions become procedures'),
    setting('--log-level <level>', 'the least that is logged')
      .choices(['debug', 'info', 'warn', 'error', 'silent'])
      .default('info'),
  ]
  for (const option of options) command.addOption(option)
  addSecurityFlags(command)
    .addHelpText(
      'after',
      examples(
        'covey start --name a --port 7401',
        'covey start --name b --port 7402 --join 127.0.0.1:7401',
        'covey start --host 0.0.0.0 --secret-file covey.secret --join cache-1:7400,cache-2:7400',
      ),
    )
    .action(start)
}

async function start(flags: StartFlags): Promise<void> {
  const security = readSecurity(flags)
  const procedures = flags.procedures === undefined ? [] : await loadProcedures(flags.procedures)
  const logger = await createLogger(flags.logLevel)
  // From before the join, since a node that is half way in may already hold entries to hand back.
  const stopRequested = untilStopRequested(logger)

  const { name, host, port, advertise, cluster, partitions, minMembers, timeout, handoffTimeout } = flags
  const where = { name, host, port, advertise, cluster, seeds: flags.join }
  const limits = { partitions, minMembers, timeout, handoffTimeout }
  const storage = { maxMemory: flags.maxMemory, dataDir: flags.dataDir }
  const finding = { dns: flags.dns, mdns: flags.mdns ?? switchVariable('COVEY_MDNS') }
  const http = { httpPort: flags.httpPort, httpHost: flags.httpHost }
  const node = await reaching(
    createNode({ ...where, ...finding, ...http, ...limits, ...storage, ...security, logger }),
  )
  try {
    for (const [name, procedure] of procedures) node.register(name, procedure.bind(node))
    logger.info(describe(node), 'ready')
    await Promise.race([stopRequested, node.closed])
  } finally {
    await node.close()
  }
  logger.info({ name: node.name }, 'stopped')
}

function describe(node: CoveyNode): object {
  return {
    name: node.name,
    address: node.address,
    httpAddress: node.httpAddress,
    members: node.members().length,
    pid: process.pid,
  }
}

async function createLogger(level: string): Promise<Logger> {
  // Only this command pays for loading pino.
  const { pino } = await import('pino')
  const formatters = { level: (label: string) => ({ level: label }) }
  return pino<never>(
    { level, base: null, timestamp: pino.stdTimeFunctions.isoTime, formatters },
    process.stdout,
  )
}

function untilStopRequested(logger: Logger): Promise<void> {
  return new Promise((resolve) => {
    let requested = false
    const stop = (cause: string) => {
      if (!requested) logger.info({ cause }, 'leaving')
      requested = true
      resolve()
    }
    // Repeats are ignored: a terminal signals the whole group, and npx then passes the same signal on.
    for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => stop(signal))
    // A parent that forked us with a channel has died or let go.
    process.once('disconnect', () => stop('parent gone'))
    if (process.connected === false) stop('parent gone')
  })
}

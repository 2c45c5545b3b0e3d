// A container runtime in miniature: mount, PID and UTS namespaces, a root of its own, and no privileges.
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Program } from '@covey/e2e'
import { NODE_FOLDER } from './image.ts'

const BASE_IMAGE = ['/usr', '/bin', '/lib', '/lib64'].filter(existsSync)
const quote = (word) => `'${String(word).replaceAll("'", "'\\''")}'`

export class Container {
  readonly program: Program
  readonly #asUser: string[]

  /** `mounts` are `{ from, to, writable }`. All else is read-only, whatever the manifest allows. */
  constructor({ image, host, root, hostname, mounts, user: { uid, gid, fsGroup }, env, command }) {
    this.#asUser = [
      ...['setpriv', `--reuid=${uid}`, `--regid=${gid}`, `--groups=${fsGroup ?? gid}`],
      // Changing the user would otherwise cancel `--kill-child`, and the container would outlive the test.
      ...[
        '--pdeathsig=KILL',
        '--no-new-privs',
        '--bounding-set=-all',
        'env',
        '-i',
        `--chdir=${image.workdir}`,
      ],
      ...Object.entries(env).map(([name, value]) => `${name}=${value}`),
    ]
    const all = [
      ...BASE_IMAGE.map((path) => ({ from: path, to: path })),
      { from: process.execPath, to: `${NODE_FOLDER}/node` },
      { from: '/dev/null', to: '/dev/null' },
      ...readdirSync(image.root).map((name) => ({ from: join(image.root, name), to: `/${name}` })),
      ...mounts,
    ]
    const script = [
      `hostname ${quote(hostname)}`,
      `mount -t tmpfs -o mode=755 root ${quote(root)} && cd ${quote(root)}`,
      'bind() { if [ -d "$1" ]; then mkdir -p "$2"; else install -D /dev/null "$2"; fi; mount --bind "$1" "$2"; }',
      ...all.map(({ from, to }) => `bind ${quote(from)} ${quote(`.${to}`)}`),
      'mkdir proc && mount -t proc proc proc',
      ...[...all.filter(({ writable }) => !writable), { to: '' }].map(
        ({ to }) => `mount -o remount,bind,ro ${quote(root + to)}`,
      ),
      'exec chroot . "$@"',
    ]
    mkdirSync(root)
    const isolated = ['unshare', '--mount', '--uts', '--pid', '--kill-child']
    this.program = new Program(
      [...isolated, 'sh', '-ec', script.join('\n'), 'sh', ...this.#asUser, ...command],
      {
        host,
      },
    )
  }

  /** Of the container's process 1, as this machine knows it. */
  get pid() {
    const { pid } = this.program
    return Number.parseInt(readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8'), 10)
  }

  exec(command) {
    const enter = ['nsenter', `--target=${this.pid}`, '--mount', '--uts', '--net', '--pid', '--root']
    return new Program([...enter, ...this.#asUser, ...command])
  }
}

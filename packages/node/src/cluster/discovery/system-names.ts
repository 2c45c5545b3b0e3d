// Node's `Resolver` can be cancelled and takes no thread, unlike `lookup`, but it asks for a name exactly as
// given. These functions add what the system's resolver would: the search path, and the hosts file.
import { readFile } from 'node:fs/promises'
import { isIP } from 'node:net'

export interface SystemNames {
  /** The text of resolv.conf. */
  readonly resolvConf: string
  readonly hosts: string
  readonly env: { LOCALDOMAIN?: string | undefined; RES_OPTIONS?: string | undefined }
}

export async function readSystemNames(): Promise<SystemNames> {
  const read = (path: string) => readFile(path, 'utf8').catch(() => '')
  return { resolvConf: await read('/etc/resolv.conf'), hosts: await read('/etc/hosts'), env: process.env }
}

/** The names to ask for, in the order of resolv.conf(5). */
export function searchOrder(name: string, { resolvConf, env }: SystemNames): string[] {
  if (name.endsWith('.')) return [name.slice(0, -1)]
  const lines = wordsByLine(resolvConf)
  const listed = lines.findLast(([keyword]) => keyword === 'search' || keyword === 'domain')?.slice(1)
  const domains = (wordsByLine(env.LOCALDOMAIN ?? '')[0] ?? listed ?? []).map((domain) =>
    domain.replace(/\.$/, ''),
  )
  const options = [...lines.filter(([keyword]) => keyword === 'options').flat(), env.RES_OPTIONS].join(' ')
  const ndots = Number([...options.matchAll(/\bndots:(\d+)/g)].at(-1)?.[1] ?? 1)
  const searched = domains.filter(Boolean).map((domain) => `${name}.${domain}`)
  return name.split('.').length > ndots ? [name, ...searched] : [...searched, name]
}

export function fromHostsFile(name: string, { hosts }: SystemNames): string[] {
  const wanted = name.toLowerCase().replace(/\.$/, '')
  // Files that block advertisers have 100,000 lines, and splitting them all would stall the event loop.
  const text = hosts.toLowerCase()
  const ips: string[] = []
  for (let at = text.indexOf(wanted); at !== -1; ) {
    const end = text.indexOf('\n', at)
    const line = text.slice(text.lastIndexOf('\n', at) + 1, end === -1 ? undefined : end)
    const [ip = '', ...names] = wordsByLine(line)[0] ?? []
    if (isIP(ip) !== 0 && names.includes(wanted)) ips.push(ip)
    at = end === -1 ? -1 : text.indexOf(wanted, end)
  }
  return ips
}

function wordsByLine(text: string): string[][] {
  return text.split('\n').flatMap((line) => {
    const words = line.replace(/[#;].*/, '').match(/\S+/g)
    return words ? [words] : []
  })
}

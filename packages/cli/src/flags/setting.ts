import { CoveyError } from '@covey/node'
import { type Command, InvalidArgumentError, Option } from 'commander'
import { list, portOrRange, wholeNumber } from './values.ts'

/** A `quantity` is a duration or a size, and `ports` one port or a range. A `path` in a config file is relative to that file. */
export type SettingKind = 'text' | 'path' | 'quantity' | 'whole' | 'ports' | 'list' | 'switch'

/** What Kubernetes puts in `NAME_PORT`, for each Service `NAME` of the pod's namespace. */
const SERVICE_LINK = /^(tcp|udp|sctp):\/\//

/** One setting under three names: `--min-members`, `COVEY_MIN_MEMBERS`, and `minMembers` in a config file. */
export class Setting extends Option {
  readonly kind: SettingKind
  readonly variable: string

  constructor(flags: string, description: string, kind: SettingKind) {
    super(flags, description)
    this.kind = kind
    this.variable = `COVEY_${this.name().toUpperCase().replaceAll('-', '_')}`
    // Commander would take any value of a switch's variable as true, even `false`.
    if (kind === 'switch') this.description += ` (env: ${this.variable})`
    else this.env(this.variable)
    if (kind === 'list') this.argParser(list)
    if (kind === 'whole') this.argParser(unlessLink(wholeNumber))
    if (kind === 'ports') this.argParser(unlessLink(portOrRange))
  }
}

export function setting(flags: string, description: string, kind: SettingKind = 'text'): Setting {
  return new Setting(flags, description, kind)
}

/** A switch also gets `--no-NAME`, to overrule its variable or a config file. */
export function addSettings(command: Command, settings: readonly Setting[]): Command {
  for (const one of settings) command.addOption(one)
  const switches = settings.filter(({ kind }) => kind === 'switch')
  for (const one of switches) command.addOption(new Option(`--no-${one.name()}`).hideHelp())
  return command.hook('preAction', () => {
    for (const one of switches) {
      if (isUnset(command, one) && process.env[one.variable])
        command.setOptionValueWithSource(one.attributeName(), readSwitch(one.variable), 'env')
    }
  })
}

/** Neither its flag nor its variable is given. */
export function isUnset(command: Command, one: Setting): boolean {
  return (command.getOptionValueSource(one.attributeName()) ?? 'default') === 'default'
}

function readSwitch(variable: string): boolean {
  const text = process.env[variable] ?? ''
  if (/^(true|false|1|0)$/i.test(text)) return /^(true|1)$/i.test(text)
  throw new CoveyError('INVALID_OPTION', `${variable} must be true, false, 1 or 0`)
}

function unlessLink<Value>(parse: (text: string) => Value): (text: string) => Value {
  return (text) => {
    if (!SERVICE_LINK.test(text)) return parse(text)
    throw new InvalidArgumentError(
      'Kubernetes sets this for a Service of that name: put `enableServiceLinks: false` in the pod spec.',
    )
  }
}

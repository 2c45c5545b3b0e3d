import { Command } from 'commander'
import { addClusterCommands } from './commands/cluster.ts'
import { addEntryCommands } from './commands/entries.ts'
import { addKeygen } from './commands/keygen.ts'
import { addProcedureCommands } from './commands/procedures.ts'
import { addStart } from './commands/start.ts'
import { addTableCommands } from './commands/tables.ts'
import { addDemo } from './demo/demo.ts'
import { examples } from './output/help.ts'

/** The build fills it in. */
declare const COVEY_VERSION: string | undefined

const NOTES = `
Flags go after the command's name: \`covey help COMMAND\` lists them.
Exit codes: 0 done, 1 a miss, 2 wrong usage, 3 unreachable or refused, 4 a failed operation.`

export function createProgram(): Command {
  const program = new Command('covey')
    .description('Run the nodes of a Covey cache, and talk to them.')
    .version(typeof COVEY_VERSION === 'string' ? COVEY_VERSION : 'unbuilt')
    .enablePositionalOptions()
    .exitOverride()
    .configureHelp({
      subcommandTerm: (command) => `${command.name()} ${command.usage().replace(/\[options] ?/, '')}`,
    })
    .showHelpAfterError("(`covey help COMMAND` lists a command's flags, which go after its name)")
    .addHelpText(
      'after',
      examples(
        'covey start --name a --port 7401',
        'covey start --name b --port 7402 --join 127.0.0.1:7401',
        'covey set greeting hello --node 127.0.0.1:7401',
        'covey get greeting --node 127.0.0.1:7402',
      ),
    )
    .addHelpText('after', NOTES)

  addStart(program.commandsGroup('Nodes:'))
  addClusterCommands(program)
  addEntryCommands(program.commandsGroup('Entries:'))
  addTableCommands(program.commandsGroup('Tables:'))
  addProcedureCommands(program.commandsGroup('Procedures:'))
  addKeygen(program.commandsGroup('Getting started:'))
  addDemo(program)
  return program.helpCommand('help [command]', "show a command's flags and examples")
}

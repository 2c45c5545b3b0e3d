import { Command } from 'commander'
import { addClusterCommands } from './commands/cluster.ts'
import { addEntryCommands } from './commands/entries.ts'
import { addFileCommands } from './commands/files.ts'
import { addKeygen } from './commands/keygen.ts'
import { addProcedureCommands } from './commands/procedures.ts'
import { addRepl } from './commands/repl.ts'
import { addStart } from './commands/start.ts'
import { addTableCommands } from './commands/tables.ts'
import { addTop } from './commands/top.ts'
import { addTopicCommands } from './commands/topics.ts'
import { addWatch } from './commands/watch.ts'
import { addDemo } from './demo/demo.ts'
import { examples } from './output/help.ts'

/** The build fills it in. */
declare const COVEY_VERSION: string | undefined

const NOTES = `
Flags go after the command's name: \`covey help COMMAND\` lists them.
Exit codes: 0 done, 1 a miss, 2 wrong usage, 3 unreachable or refused, 4 a failed operation.`

export function createProgram(): Command {
  const program = bareProgram()
    .description('Run the nodes of a Covey cache, and talk to them.')
    .version(typeof COVEY_VERSION === 'string' ? COVEY_VERSION : 'unbuilt')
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
  addClientCommands(program)
  addRepl(program.commandsGroup('Getting started:'), createReplProgram)
  addKeygen(program)
  addDemo(program)
  return program.helpCommand('help [command]', "show a command's flags and examples")
}

function createReplProgram(): Command {
  const program = bareProgram().addHelpText('after', '\n`use TABLE` changes the table, and `exit` ends.')
  addClientCommands(program.commandsGroup('Nodes:'))
  return program.helpCommand('help [command]', "show a command's flags and examples")
}

function bareProgram(): Command {
  return new Command('covey')
    .enablePositionalOptions()
    .exitOverride()
    .configureHelp({
      subcommandTerm: (command) => `${command.name()} ${command.usage().replace(/\[options] ?/, '')}`,
    })
}

function addClientCommands(program: Command): void {
  addClusterCommands(program)
  addEntryCommands(program.commandsGroup('Entries:'))
  addTableCommands(program.commandsGroup('Tables:'))
  addWatch(program)
  addTop(program)
  addTopicCommands(program.commandsGroup('Topics:'))
  addFileCommands(program.commandsGroup('Files:'))
  addProcedureCommands(program.commandsGroup('Procedures:'))
}

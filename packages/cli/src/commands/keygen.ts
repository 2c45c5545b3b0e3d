import type { Command } from 'commander'
import { examples } from '../output/help.ts'
import { answer } from '../output/print.ts'
import { generateSecret } from '../secret.ts'

export function addKeygen(program: Command): void {
  program
    .command('keygen')
    .description('print a new secret for a cluster')
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      examples(
        '(umask 077; covey keygen > covey.secret)',
        'covey start --host 0.0.0.0 --secret-file covey.secret',
      ),
    )
    .action((flags: { json?: boolean }) => {
      const secret = generateSecret()
      answer(flags, secret, secret)
    })
}

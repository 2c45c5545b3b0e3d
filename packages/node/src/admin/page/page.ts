import { createHash } from 'node:crypto'
import type { ObservedMember } from '../status/observed-member.ts'
import { type PollResult, type StatsPoller, sumRates } from '../status/stats-poller.ts'
import { hitRatioChart, throughputChart } from './charts.ts'
import { compact, hitRatio, percent, plural, size } from './format.ts'
import { type Content, Html, html } from './html.ts'
import { eventList, type MemberRow, memberList, tableList, total } from './lists.ts'
import { keepRefreshing } from './refresh.ts'
import { drawRing } from './ring.ts'
import { STYLE } from './style.ts'

const SCRIPT = `(${keepRefreshing})()`
const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-8 -8 16 16"><circle r="6" fill="none" stroke="#3f82e8" stroke-width="4" stroke-dasharray="11 1.57"/></svg>`

const hashOf = (text: string) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`

const HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'content-security-policy': [
    "default-src 'none'",
    `script-src ${hashOf(SCRIPT)}`,
    `style-src ${hashOf(STYLE)}`,
    "connect-src 'self'",
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
}

/** The whole page, which needs no script. Its script fetches it again, and swaps the `data-live` parts. */
export function renderPage(
  observed: ObservedMember,
  poller: StatsPoller,
  notReadyReason: string | undefined,
): { headers: Record<string, string>; body: string } {
  const { view, announcer, settings, self } = observed
  const members = announcer.members().map((member): MemberRow => {
    const listed = view.named(member.name)
    return { ...member, answer: listed && poller.answerOf(listed) }
  })
  const answers = members.flatMap(({ answer }) => answer ?? [])
  const tables = Object.keys(observed.tables.usage())
    .sort()
    .flatMap((name) => view.definitions.get(name) ?? [])
  const ring = drawRing(view.ring, (name) => view.named(name) !== undefined)
  const legend = html`<span class="key colour-0"></span>reads/s<span class="key colour-1"></span>writes/s`

  const page = html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${settings.cluster} · ${self.name} · Covey</title>
  <link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
  <style>${new Html(STYLE)}</style>
</head>
<body>
  <header id="heading" data-live>
    <h1>Covey</h1>
    <p class="quiet">The whole cluster <b><bdi>${settings.cluster}</bdi></b>, as <b><bdi>${self.name}</bdi></b> sees it</p>
    ${view.balanced ? '' : html`<span class="badge joining">data is moving</span>`}
    <span class="badge ${notReadyReason ? 'suspect' : 'alive'}">${notReadyReason ? `not ready: ${notReadyReason}` : 'ready'}</span>
  </header>
  <p id="stale" role="alert">This member does not answer. These figures are old, and the page keeps trying.</p>
  <main>
    <dl id="summary" data-live>${summary(members, answers)}</dl>
    ${section('ring', 'narrow', 'Ring', 'by owner', ring)}
    ${section('members', 'wide', 'Members', '', memberList(members, view.ring), 'scrolls')}
    ${section('throughput', 'half', 'Throughput', legend, throughputChart(poller.history))}
    ${section('hit-ratio', 'half', 'Hit ratio', '', hitRatioChart(poller.history))}
    ${section('tables', '', 'Tables', 'copies and size count every replica', tableList(tables, answers), 'scrolls')}
    ${section('recent', '', 'Splits, heals and members', 'UTC', eventList(announcer.recent), 'scrolls')}
  </main>
  <footer>Read-only. Also here: <a href="metrics">metrics</a>, <a href="readyz">readyz</a>, <a href="healthz">healthz</a>.</footer>
  <script>${new Html(SCRIPT)}</script>
</body>
</html>`
  return { headers: HEADERS, body: page.markup }
}

function summary(members: readonly MemberRow[], answers: readonly PollResult[]): Html[] {
  const rates = sumRates(answers.flatMap((answer) => [...answer.rates.values()]))
  const reads = rates.hits + rates.misses
  const counts = answers.flatMap(({ stats }) => [...stats.tables.values()])
  const bytes = (which: 'usedBytes' | 'maxBytes') =>
    size(answers.reduce((sum, { stats }) => sum + stats[which], 0))
  const silent = members.length - answers.length
  const alive = members.filter(({ status }) => status === 'alive').length
  return [
    tile('Members', members.length, silent > 0 ? `${silent} not in these figures` : `${alive} alive`),
    tile(
      'Operations/s',
      compact(reads + rates.writes),
      `${compact(reads)} reads, ${compact(rates.writes)} writes`,
    ),
    tile('Hit ratio', percent(hitRatio(rates)), `${percent(hitRatio(sumRates(counts)))} since start`),
    tile('Copies held', compact(total(counts, 'entries')), plural(total(counts, 'evictions'), 'eviction')),
    tile('Memory', bytes('usedBytes'), `of ${bytes('maxBytes')}`),
  ]
}

function tile(title: string, value: Content, note: string): Html {
  return html`<div><dt>${title}</dt><dd>${value}<small>${note}</small></dd></div>`
}

/** A refresh replaces only the content of a scrolling box, so that the scroll position is kept. */
function section(id: string, width: string, title: string, note: Content, content: Html, box = ''): Html {
  return html`<section class="${width}">
    <h2>${title} <span>${note}</span></h2><div id="${id}" class="${box}" data-live>${content}</div>
  </section>`
}

import type { Ring } from '@covey/ring'
import type { Counts, HealEvent, Member, TableInfo } from '../../base/api/types.ts'
import type { ClusterEvent } from '../../cluster/membership/announcer.ts'
import { type PollResult, sumRates } from '../status/stats-poller.ts'
import { compact, duration, hitRatio, NONE, percent, plural, size } from './format.ts'
import { type Content, type Html, html } from './html.ts'
import { colourOf, ownedBy } from './ring.ts'

export interface MemberRow extends Member {
  answer: PollResult | undefined
}

const HEALS: Record<HealEvent['outcome'], string> = {
  kept: 'this side kept its entries',
  merged: "both sides' writes were merged",
  fresh: 'this side refilled from the other',
}

export function total(tables: Iterable<Counts>, count: keyof Counts): number {
  return [...tables].reduce((sum, counts) => sum + counts[count], 0)
}

export function memberList(members: readonly MemberRow[], ring: Ring): Html {
  const rows = members.map(({ name, address, status, zone, release, answer }) => {
    const cells = [html`<span class="badge ${status}">${status}</span>`, release, ownedBy(ring, name)]
    const title = html`<span class="key ${colourOf(ring, name)}"></span><bdi>${name}</bdi><small>${address}</small>`
    const where = zone ? html`<bdi>${zone}</bdi>` : NONE
    if (!answer) return row(title, [...cells, 'no answer', NONE, NONE, NONE, NONE, where])
    const { tables, usedBytes, maxBytes, lagMs, clockOffsetMs } = answer.stats
    const { hits, misses, writes } = sumRates(answer.rates.values())
    return row(title, [
      ...cells,
      compact(total(tables.values(), 'entries')),
      html`${size(usedBytes)}<small>of ${size(maxBytes)}</small>`,
      compact(hits + misses + writes),
      duration(lagMs),
      duration(clockOffsetMs),
      where,
    ])
  })
  return table(
    ['Member', 'Status', 'Release', 'Owns', 'Copies', 'Memory', 'Ops/s', 'Lag', 'Clock', 'Zone'],
    rows,
  )
}

export function tableList(tables: readonly TableInfo[], answers: readonly PollResult[]): Html {
  if (tables.length === 0) return html`<p class="quiet">No table has been opened yet.</p>`
  const rows = tables.map(({ name, kind, replicas, ttl, heal }) => {
    const counts = answers.flatMap(({ stats }) => stats.tables.get(name) ?? [])
    const rates = sumRates(answers.flatMap((answer) => answer.rates.get(name) ?? []))
    return row(html`<bdi>${name}</bdi>${kind === 'bag' ? html` <span class="badge">bag</span>` : ''}`, [
      compact(total(counts, 'entries')),
      size(total(counts, 'bytes')),
      compact(rates.hits + rates.misses),
      compact(rates.writes),
      percent(hitRatio(rates)),
      compact(total(counts, 'evictions')),
      replicas,
      ttl === null ? NONE : duration(ttl),
      heal,
    ])
  })
  const statTitles = ['Copies', 'Size', 'Reads/s', 'Writes/s', 'Hit ratio', 'Evicted']
  return table(['Table', ...statTitles, 'Replicas', 'TTL', 'Heal'], rows)
}

export function eventList(recent: readonly ClusterEvent[]): Html {
  if (recent.length === 0) return html`<p class="quiet">Nothing since this member started.</p>`
  const items = recent.toReversed().map((event) => {
    const time = new Date(event.atMs).toISOString()
    return html`<li><time datetime="${time}">${time.slice(0, 19).replace('T', ' ')}</time>
      <span class="badge ${event.what}">${event.what}</span><span>${describe(event)}</span></li>`
  })
  return html`<ol>${items}</ol>`
}

function describe(event: ClusterEvent): Content {
  if (event.what === 'healed') {
    const { outcome, dropped } = event
    const loss = dropped > 0 ? `, and ${plural(dropped, 'changed entry', 'changed entries')} dropped out` : ''
    return `A split healed: ${HEALS[outcome]}${loss}`
  }
  const how = {
    joined: 'came into sight',
    left: 'handed off and left',
    lost: 'went out of sight: a split, or a crash',
  }
  return html`<b><bdi>${event.member}</bdi></b> ${how[event.what]}`
}

function table(titles: string[], rows: Html[]): Html {
  const head = titles.map((title) => html`<th scope="col">${title}</th>`)
  return html`<table><thead><tr>${head}</tr></thead><tbody>${rows}</tbody></table>`
}

function row(title: Html, cells: Content[]): Html {
  return html`<tr><th scope="row">${title}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`
}

export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f5f6f8; --card: #fff; --text: #1b2130; --quiet: #626b7d; --rule: #e3e6ec;
  --good: #14744a; --warn: #8f5a00; --bad: #bd2c35;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0f1218; --card: #181c25; --text: #e6e9f0; --quiet: #98a1b3; --rule: #2a303d;
    --good: #56cf97; --warn: #efb84f; --bad: #ff858b;
  }
}
.colour-0 { color: #3f82e8 } .colour-1 { color: #ee9433 } .colour-2 { color: #22a884 } .colour-3 { color: #b068dc }
.colour-4 { color: #e5607f } .colour-5 { color: #3db8d6 } .colour-6 { color: #a3ad35 } .colour-7 { color: #a57a5a }
.absent { color: #8a90a0 }

* { box-sizing: border-box }
body {
  margin: 0 auto; padding: 20px 24px; max-width: 1240px; background: var(--page); color: var(--text);
  font: 14px/1.45 system-ui, sans-serif; font-variant-numeric: tabular-nums;
}
header { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 14px; margin-bottom: 18px; overflow-wrap: anywhere }
h1 { margin: 0; font-size: 22px }
h2 { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 12px; margin: 0 0 12px; font-size: 14px }
h2 span { color: var(--quiet); font-size: 12px; font-weight: 400 }
p { margin: 0 }
a { color: inherit }
header p { margin-right: auto }
footer { margin-top: 16px; font-size: 12px }
footer, small, time, dt, .quiet { color: var(--quiet) }
small { display: block; font-size: 12px; font-weight: 400 }

main { display: grid; grid-template-columns: repeat(12, minmax(0, 1fr)); gap: 14px }
section, dl > div { padding: 14px 16px; background: var(--card); border: 1px solid var(--rule); border-radius: 10px }
main > * { grid-column: span 12 }
@media (min-width: 900px) { .half { grid-column: span 6 } .narrow { grid-column: span 3 } .wide { grid-column: span 9 } }
@media (max-width: 500px) { body { padding: 14px 12px } main { column-gap: 0 } dl > :last-child { grid-column: 1 / -1 } }
dl { display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, 1fr)); gap: 14px; margin: 0 }
dd { margin: 0; font-size: 26px; font-weight: 600; line-height: 1.3 }

.badge {
  padding: 2px 9px; border-radius: 11px; font-size: 12px; font-weight: 600; color: var(--quiet);
  background: color-mix(in srgb, currentColor 13%, transparent);
}
.alive, .healed { color: var(--good) } .joining, .leaving { color: var(--warn) } .suspect, .lost { color: var(--bad) }
.key { display: inline-block; width: 9px; height: 9px; margin-right: 7px; border-radius: 3px; background: currentColor }
h2 .key { margin-left: 12px }

.scrolls { overflow: auto; max-height: 420px }
table { width: 100%; border-collapse: collapse }
th, td { padding: 7px 0 7px 18px; text-align: right; white-space: nowrap }
th:first-child { min-width: 130px; max-width: 320px; padding-left: 0; text-align: left; white-space: normal; overflow-wrap: anywhere }
thead th { padding-top: 0; color: var(--quiet); font-size: 12px; font-weight: 500 }
tbody tr, li + li { border-top: 1px solid var(--rule) }
ol { margin: 0; padding: 0; list-style: none }
li { display: flex; flex-wrap: wrap; align-items: baseline; gap: 2px 12px; padding: 7px 0; overflow-wrap: anywhere }
li .badge { min-width: 62px; text-align: center }

.ring { display: block; width: 100%; max-width: 230px; margin: auto }
.ring circle { fill: none; stroke: currentColor }
.partitions { stroke-width: 17 } .share { stroke-width: 9 }
.ring text { fill: var(--quiet); font-size: 11px; text-anchor: middle }
.ring .count { fill: var(--text); font-size: 26px; font-weight: 600 }

.chart { display: grid; grid-template-columns: 36px minmax(0, 1fr); gap: 4px 8px; padding-top: 4px }
.chart svg { width: 100%; height: 130px; overflow: visible }
.chart path { fill: none; vector-effect: non-scaling-stroke }
.chart .grid { stroke: var(--rule) }
.chart .area { fill: currentColor; opacity: .12 }
.chart .line { stroke: currentColor; stroke-width: 2; stroke-linejoin: round; stroke-linecap: round }
.axis { display: flex; justify-content: space-between; color: var(--quiet); font-size: 11px }
.y { flex-direction: column; margin: -8px 0; text-align: right } .x { grid-column: 2 }

#stale { display: none; margin-bottom: 14px; padding: 10px 16px; border: 1px solid; border-radius: 10px; color: var(--bad) }
.stale #stale { display: block }
.stale main, .stale header .badge { opacity: .45; filter: grayscale(1) }
`

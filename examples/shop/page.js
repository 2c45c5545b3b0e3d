// Anyone can name a product, so a name must never be read as markup.
const escapeHtml = (text) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)

export const money = (cents) => (cents / 100).toFixed(2)

const row = ({ name, listPrice, price, discount }) =>
  `<tr><td>${escapeHtml(name)}<td>${money(listPrice)}<td>${money(price)}<td>${discount.toFixed(2)}%`

export const page = (processName, discounts) => `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<title>Top discounts</title>
<style>
  :root { color-scheme: light dark; font: 16px/1.5 system-ui }
  body { max-width: 40rem; margin: 2rem auto; padding: 0 1rem }
  table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
  th, td { padding: .25rem .5rem; border-bottom: 1px solid #8884; text-align: right }
  tr > :first-child { text-align: left; overflow-wrap: anywhere }
  form, label { display: grid; gap: .25rem; max-width: 20rem }
</style>
<h1>Top discounts</h1>
<p>Served by ${escapeHtml(processName)}.</p>
<table>
<tr><th>Product<th>List price<th>Price<th>Discount
${discounts.map(row).join('\n')}
</table>
<h2>Add a product</h2>
<form method="post" action="/products">
  <label>Name <input name="name" required maxlength="100"></label>
  <label>List price <input name="listPrice" type="number" required min="0.01" step="0.01" value="100"></label>
  <label>Price <input name="price" type="number" required min="0" step="0.01" value="10"></label>
  <button>Add</button>
</form>
`

/** A client for the slow API, with a cache in front. It is the same code for every kind of table. */
export function weatherClient(node, apiUrl, replicas) {
  const table = node.table('weather', { replicas, ttl: '10m' })

  async function callApi(city) {
    const response = await fetch(`${apiUrl}/weather/${encodeURIComponent(city)}`)
    // What a loader throws goes to the callers, and is not cached.
    if (!response.ok) throw new Error(`the weather API answered ${response.status}`)
    return response.json()
  }

  return (city) => table.fetch(city, callApi)
}

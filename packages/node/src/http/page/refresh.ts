// The little of a browser that is used here. TypeScript's DOM library would apply to the whole package.
interface Part {
  id: string
  innerHTML: string
}
interface Page {
  body: { classList: { toggle(name: string, on: boolean): void } }
  hidden: boolean
  getElementById(id: string): Part | null
  querySelectorAll(selector: string): Iterable<Part>
  getSelection(): { isCollapsed: boolean; containsNode(node: Part, partly: boolean): boolean } | null
}
declare const document: Page
declare const location: { href: string }
declare const DOMParser: new () => { parseFromString(text: string, type: string): Page }

/**
 * Runs in the browser, from its own source text. So it may use nothing else of this package, and holds no
 * named function, which some compilers would wrap in a helper of theirs.
 */
export async function keepRefreshing(): Promise<never> {
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, 1000))
    if (document.hidden) continue
    try {
      const response = await fetch(location.href, { signal: AbortSignal.timeout(4000) })
      const fresh = new DOMParser().parseFromString(await response.text(), 'text/html')
      const parts = [...fresh.querySelectorAll('[data-live]')]
      const selection = document.getSelection()
      for (const { id, innerHTML } of parts) {
        const shown = document.getElementById(id)
        if (!shown || shown.innerHTML === innerHTML) continue
        // Someone may be copying an address.
        if (selection?.isCollapsed === false && selection.containsNode(shown, true)) continue
        shown.innerHTML = innerHTML
      }
      // A proxy's error page has no parts.
      document.body.classList.toggle('stale', parts.length === 0)
    } catch {
      document.body.classList.toggle('stale', true)
    }
  }
}

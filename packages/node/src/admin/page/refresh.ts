// The few DOM types that are used here are declared by hand, since TypeScript's
// DOM library would apply to the whole package.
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
        // A part with selected text is left alone, since the user may be copying from it.
        if (selection?.isCollapsed === false && selection.containsNode(shown, true)) continue
        shown.innerHTML = innerHTML
      }
      // A response with no live parts counts as stale, since it may be a proxy's error page.
      document.body.classList.toggle('stale', parts.length === 0)
    } catch {
      document.body.classList.toggle('stale', true)
    }
  }
}

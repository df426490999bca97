// A browser's translator puts `<font>` elements in the place of text nodes. React still holds those nodes, so it would
// throw when it removes one, and change one's text with no effect. Here a node takes its place back whenever React
// touches it, and the translator then translates it anew. Nothing is patched on a page that is not translated.

/** Maps each text node to the element that the translator put in its place. */
const translations = new WeakMap<Node, Element>();

function restore(node: Node): void {
  translations.get(node)?.replaceWith(node);
  translations.delete(node);
}

function restoreWhenChanged(text: Text): void {
  Object.defineProperty(text, 'nodeValue', {
    configurable: true,
    get: () => text.data,
    set: (value: string) => {
      text.data = value;
      restore(text);
    },
  });
}

/** A translator may also merge text nodes, or move elements into its own, and then there is nothing to restore. */
function tolerateMovedChildren(parent: Node): void {
  parent.removeChild = (child) => {
    restore(child);
    return child.parentNode ? (Node.prototype.removeChild.call(child.parentNode, child) as typeof child) : child;
  };
  parent.insertBefore = (node, before) => {
    restore(node);
    if (before) restore(before);
    const place = [...parent.childNodes].find((child) => child.contains(before)) ?? null;
    return Node.prototype.insertBefore.call(parent, node, place) as typeof node;
  };
}

function noteTranslations(records: MutationRecord[]): void {
  const fonts = new Set<Node | null>();
  for (const { target, addedNodes } of records) {
    for (const node of addedNodes) {
      if (node.nodeName !== 'FONT') continue;
      fonts.add(node);
      tolerateMovedChildren(target);
    }
  }
  if (fonts.size === 0) return;
  for (const { addedNodes, removedNodes, previousSibling, nextSibling } of records) {
    for (const text of removedNodes) {
      if (!(text instanceof Text)) continue;
      const font = [...addedNodes, previousSibling, nextSibling].find((node) => fonts.has(node));
      if (!(font instanceof Element)) continue;
      fonts.delete(font);
      translations.set(text, font);
      restoreWhenChanged(text);
    }
  }
}

export function tolerateBrowserTranslation(): void {
  new MutationObserver(noteTranslations).observe(document.body, { childList: true, subtree: true });
}

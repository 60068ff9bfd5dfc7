// Small helpers over the DOM. Text always enters as text, never as markup.

/** Returns the element with an id that index.html is known to have. */
export function byId<T extends HTMLElement>(id: string, kind: new () => T): T {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`the page has no ${kind.name} #${id}`);
  return element;
}

export function part(id: string): HTMLElement {
  return byId(id, HTMLElement);
}

export function make<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Writes only a change, so that live regions and selections are left alone. An estimate does not wrap at its ±. */
export function setText(element: Element, text: string): void {
  const unbroken = text.replaceAll(" ± ", "\u00a0±\u00a0");
  if (element.textContent !== unbroken) element.textContent = unbroken;
}

/** Makes children the parent's, in order, and moves none that is already in place. */
export function arrange(parent: Element, children: Element[]): void {
  for (const old of [...parent.children]) if (!children.includes(old)) old.remove();
  children.forEach((child, i) => {
    if (parent.children[i] !== child) parent.insertBefore(child, parent.children[i] ?? null);
  });
}

export const embedded = window.parent !== window;

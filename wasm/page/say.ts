// The page's sentences, which the app has in assets/text. What must be said
// before the app runs, or after it has stopped, is in English where it is said.

import type { App } from "./bridge";
import { part, setText } from "./dom";

let app: App | undefined;
let language = "";

export function takeSentencesFrom(running: App): void {
  app = running;
}

/** facts are pairs of a name and a value: a string or a whole number. */
export function say(key: string, ...facts: (string | number)[]): string {
  return app?.say(key, ...facts) ?? "";
}

/**
 * Words the elements of index.html that name their text by data-say, or their label by data-label.
 * Returns whether the language is new. Its name changes with its sentences, as in de-x-0a1b2c3d.
 */
export function presentLanguage(name: string): boolean {
  if (name === language) return false;
  language = name;
  document.documentElement.lang = name.replace(/-.*/, "");
  part("loading-text").removeAttribute("lang");
  for (const element of document.querySelectorAll<HTMLElement>("[data-say], [data-label]")) {
    const { say: text, label } = element.dataset;
    if (text) setText(element, say(text));
    if (label) element.ariaLabel = say(label);
  }
  return true;
}

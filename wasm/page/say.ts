// The page's sentences, which the app has in assets/text. What must be said
// before the app runs, or after it has stopped, is in English where it is said.

import type { App } from "./bridge";
import { setText } from "./dom";

let app: App | undefined;
let language = "";

export function takeSentencesFrom(running: App): void {
  app = running;
}

/** facts are pairs of a name and a value: a string or a whole number. */
export function say(key: string, ...facts: (string | number)[]): string {
  return app?.say(key, ...facts) ?? "";
}

/** Words the elements of index.html that name their text by data-say, or their label by data-label. */
export function presentLanguage(name: string): void {
  if (name === language) return;
  document.documentElement.lang = language = name;
  for (const element of document.querySelectorAll<HTMLElement>("[data-say], [data-label]")) {
    const { say: text, label } = element.dataset;
    if (text) setText(element, say(text));
    if (label) element.ariaLabel = say(label);
  }
}

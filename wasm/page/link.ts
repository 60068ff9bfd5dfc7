// The URL fragment holds the set-up.

import type { Pairs } from "./bridge";

export function readFragment(address = location.href): Pairs {
  return [...new URLSearchParams(new URL(address).hash.slice(1))];
}

/** Leaves the punctuation of ranges and actions readable. */
export function fragmentOf(values: Pairs): string {
  return new URLSearchParams(values).toString().replace(/%(2C|3A|3B|3D)/g, decodeURIComponent);
}

export function linkTo(values: Pairs): string {
  return `${location.href.split("#")[0] ?? ""}#${fragmentOf(values)}`;
}

let written = "";
let timer = 0;

/** Keeps the address up to date, so that a reload or a bookmark restores the set-up. */
export function writeFragment(values: Pairs): void {
  const link = linkTo(values);
  if (link === written) return;
  written = link;
  // Browsers limit how often the address may change, and a dragged slider would pass that.
  clearTimeout(timer);
  timer = setTimeout(() => {
    try {
      history.replaceState(null, "", link);
    } catch {
      // A sandbox may forbid it. Share still gives the link.
    }
  }, 150);
}

export function onFragmentChange(changed: (values: Pairs) => void): void {
  // The event comes late, and the timer may have overwritten the address by then.
  addEventListener("hashchange", ({ newURL }) => {
    clearTimeout(timer);
    written = "";
    changed(readFragment(newURL));
  });
}

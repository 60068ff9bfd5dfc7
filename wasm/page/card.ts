// The card holds a lesson, a report or the like. It changes far from where the
// user is looking, so this brings the eye, the focus and a screen reader to it.

import type { Control } from "./bridge";
import { part, setText } from "./dom";

export class Card {
  private title: string | undefined;
  private buttons = "";
  private opener: HTMLElement | undefined;

  /** Call once the card presents controls. hadFocus is whether it held the focus before. */
  follow(controls: Control[], hadFocus: boolean): void {
    const card = part("card");
    const focused = document.activeElement;
    const title = controls.find(({ kind }) => kind === "title")?.label;
    const buttons = controls.map(({ id, primary }) => (primary ? `${id}!` : id)).join("");
    const fresh = title !== undefined && title !== this.title;
    // Unlike scrollIntoView, this never moves a page that embeds us.
    if (fresh) for (const scroller of [card, part("panel"), window]) scroller.scrollTo(0, 0);

    if (hadFocus && card.hidden) {
      (this.opener?.isConnected ? this.opener : part("network")).focus();
    } else if (hadFocus && (fresh || !card.contains(focused))) {
      card.focus({ preventScroll: true }); // the button that was pressed has gone, or belongs to a new step
    } else if (fresh && document.hasFocus() && focused instanceof HTMLButtonElement && part("settings").contains(focused)) {
      this.opener = focused;
      card.focus({ preventScroll: true });
    } else if (document.hasFocus() && (fresh || buttons !== this.buttons)) {
      const words = controls.filter(({ id, kind }) => id === "" && kind !== "progress");
      setText(part("guidance"), words.map(({ label }) => label).join("\n"));
    }
    if (card.hidden) this.opener = undefined;
    this.title = title;
    this.buttons = buttons;
  }
}

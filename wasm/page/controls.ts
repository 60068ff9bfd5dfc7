// Presents the app's list of controls, and keeps the elements in step with it.

import type { Control } from "./bridge";
import { Card } from "./card";
import { arrange, make, part, setText } from "./dom";
import { type Act, createWidget, type Widget } from "./widgets";

export class Controls {
  private widgets = new Map<string, Widget>();
  private readonly card = new Card();
  private readonly folds = new Map<string, HTMLElement>();

  constructor(private readonly act: Act) {
    const explain = (event: Event): void => {
      const help = event.target instanceof Element ? event.target.closest("[title]")?.getAttribute("title") : null;
      if (help) setText(part("help"), help);
    };
    part("app").addEventListener("pointerover", explain);
    part("app").addEventListener("focusin", explain);
  }

  present(controls: Control[]): void {
    const wasInCard = part("card").contains(document.activeElement);
    const groups = new Map<string, HTMLElement[]>(["bar", "tools", "card", "main", "zoom", ...this.folds.keys()].map((name) => [name, []]));
    const widgets = new Map<string, Widget>();
    for (const control of controls) {
      const siblings = groups.get(control.group) ?? [];
      const key = `${control.group} ${control.kind} ${control.id || String(siblings.length)}`;
      const widget = this.widgets.get(key) ?? createWidget(control, this.act);
      widget.update(control);
      widgets.set(key, widget);
      groups.set(control.group, [...siblings, widget.element]);
    }
    this.widgets = widgets;
    for (const [name, elements] of groups) {
      const holder = document.getElementById(name) ?? this.fold(name);
      arrange(holder, elements);
      const heading = holder.closest("details")?.firstElementChild;
      if (heading) setText(heading, controls.find(({ group }) => group === name)?.groupLabel ?? "");
      (holder.closest("details") ?? holder).hidden = elements.length === 0;
    }
    document.documentElement.toggleAttribute("data-card", !part("card").hidden);
    this.card.follow(controls.filter(({ group }) => group === "card"), wasInCard);
  }

  /** Returns the inside of the folding section for a group that the HTML has no place for. */
  private fold(name: string): HTMLElement {
    let inside = this.folds.get(name);
    if (!inside) {
      inside = make("div", { className: "controls" });
      part("folds").append(make("details", {}, make("summary"), inside));
      this.folds.set(name, inside);
    }
    return inside;
  }
}

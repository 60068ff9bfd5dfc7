// Dresses the page to match the app, and puts words to what the canvas shows.

import type { Region, Scene } from "./bridge";
import { arrange, make, part, setText } from "./dom";
import { pixels } from "./stage";

/** The time between two spoken summaries, in milliseconds. */
const summaryGap = 15000;

const charts = new Map<string, HTMLElement>();

export function presentScene(scene: Scene): void {
  const look = document.documentElement.dataset;
  for (const key of ["ui", "theme", "view"] as const) if (look[key] !== scene[key]) look[key] = scene[key];
  if (scene.ready) part("loading").hidden = true;

  setText(part("news"), scene.problem ? "" : scene.news);
  setText(part("problem"), scene.problem);
  part("notice").classList.toggle("shown", scene.problem !== "" || scene.news !== "");
  placeRegions(scene.regions);

  setText(part("announcement"), scene.announcement);
}

/** Call when the app is first ready. */
export function keepSummarising(summary: () => string): void {
  // An embed speaks up only while the reader is in it.
  const followFocus = (): void => { part("summary").ariaLive = document.hasFocus() ? "polite" : "off"; };
  addEventListener("focus", followFocus);
  addEventListener("blur", followFocus);
  followFocus();
  const summarise = (): void => { setText(part("summary"), summary()); };
  summarise();
  setInterval(summarise, summaryGap);
}

function placeRegions(regions: Region[]): void {
  const network = part("network");
  const panel = regions.find((region) => region.name === "network");
  part("viewport").hidden = !panel;
  if (panel) {
    place(part("viewport"), panel);
    network.ariaDescription = panel.help;
  }
  arrange(part("charts"), regions.filter((region) => region !== panel).map((region) => {
    const element = charts.get(region.name) ?? make("div", { role: "img" });
    charts.set(region.name, Object.assign(element, { ariaLabel: `Chart: ${region.title}`, title: region.help }));
    place(element, region);
    return element;
  }));
}

function place(element: HTMLElement, { area }: Region): void {
  const share = (length: number, whole: number): string => `${String((100 * length) / whole)}%`;
  Object.assign(element.style, {
    left: share(area.X, pixels.width),
    top: share(area.Y, pixels.height),
    width: share(area.W, pixels.width),
    height: share(area.H, pixels.height),
  });
}

/** Replaces the loading indicator with the reason why there will be no app. */
export function fail(reason: string): void {
  part("loading").hidden = false;
  part("progress").hidden = true;
  setText(part("loading-text"), reason);
}

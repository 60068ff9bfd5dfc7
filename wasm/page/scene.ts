// Dresses the page to match the app, and puts words to what the canvas shows.

import type { Region, Scene } from "./bridge";
import { arrange, make, part, setText } from "./dom";
import { uncover } from "./explain";
import { presentLanguage, say } from "./say";

/** The time between two spoken summaries, in milliseconds. */
const summaryGap = 15000;

const charts = new Map<string, HTMLElement>();
let summarise: (() => void) | undefined;

export function presentScene(scene: Scene): void {
  const look = document.documentElement.dataset;
  for (const key of ["ui", "theme", "view", "tool"] as const) if (look[key] !== scene[key]) look[key] = scene[key];
  document.documentElement.toggleAttribute("data-projector", scene.projector);
  document.documentElement.toggleAttribute("data-staged", scene.staged);
  if (presentLanguage(scene.lang)) summarise?.();
  if (scene.ready || scene.replaying) uncover();

  setText(part("news"), scene.problem ? "" : scene.news);
  setText(part("problem"), scene.problem);
  part("notice").classList.toggle("shown", scene.problem !== "" || scene.news !== "");
  placeRegions(scene);

  setText(part("announcement"), scene.announcement);
}

/** Call when the app is first ready. summary gives null while there is none to give. */
export function keepSummarising(summary: () => string | null): void {
  // An embed speaks up only while the reader is in it.
  const followFocus = (): void => { part("summary").ariaLive = document.hasFocus() ? "polite" : "off"; };
  addEventListener("focus", followFocus);
  addEventListener("blur", followFocus);
  followFocus();
  summarise = (): void => {
    const text = summary();
    if (text !== null) setText(part("summary"), text);
  };
  summarise();
  setInterval(summarise, summaryGap);
}

function placeRegions({ regions, size }: Scene): void {
  const network = part("network");
  const panel = regions.find((region) => region.name === "network");
  part("viewport").hidden = !panel;
  if (panel) {
    place(part("viewport"), panel, size);
    place(part("notice-area"), panel, size); // which keeps a notice clear of the title, the gauge and the charts
    network.ariaDescription = panel.help;
  } else {
    part("notice-area").style.cssText = "";
  }
  arrange(part("charts"), regions.filter((region) => region !== panel).map((region) => {
    const element = charts.get(region.name) ?? make("div", { role: "img", id: `chart-${region.name}` });
    charts.set(region.name, Object.assign(element, { ariaLabel: say("page.chart", "title", region.title), title: region.help }));
    place(element, region, size);
    return element;
  }));
}

function place(element: HTMLElement, { area }: Region, [width, height]: Scene["size"]): void {
  const share = (length: number, whole: number): string => `${String((100 * length) / whole)}%`;
  Object.assign(element.style, {
    left: share(area.X, width),
    top: share(area.Y, height),
    width: share(area.W, width),
    height: share(area.H, height),
  });
}

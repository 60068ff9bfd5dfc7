// The Share dialog: a link, and the code for an embed with its preview.

import type { App, Scene, Shared } from "./bridge";
import { copyAdvice, copyButton, copyText, showDialog } from "./dialogs";
import { make } from "./dom";
import { linkTo } from "./link";
import { Preview } from "./preview";

const height = 600;

export function showShare(app: App, scene: Scene): void {
  const shared = JSON.parse(app.share()) as Shared;
  const link = make("input", { id: "share-link", type: "text", readOnly: true });
  const code = make("textarea", { id: "share-code", readOnly: true, rows: 8, ariaLabel: "The code to embed" });
  const preview = new Preview(app, scene, height);
  const opening = choice(["now", "On this network"], ["start", "At the beginning of the run"]);
  opening.id = "share-opening";
  const choices = {
    ui: choice(["compact", "Top bar only"], ["full", "All controls"], ["none", "No controls"]),
    theme: choice(["dark", "Dark"], ["light", "Light"]),
    autoplay: choice(["", "Playing"], ["false", "Paused"]),
  };
  choices.theme.value = scene.theme;

  const refresh = (): void => {
    const values = new Map(shared.link.filter(([key]) => opening.value === "now" || !["at", "rewire", "autoplay"].includes(key)));
    link.value = linkTo([...values]);
    for (const [key, { value }] of Object.entries(choices)) values.set(key, value);
    const src = linkTo([...values].filter(([, value]) => value !== ""));
    const quoted = src.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
    code.value = `<iframe src="${quoted}" title="Brink: avalanches in a neural network" width="100%" height="${String(height)}" style="border:0" loading="lazy" allow="fullscreen"></iframe>`;
    preview.show(src);
  };
  for (const select of [opening, ...Object.values(choices)]) select.addEventListener("change", refresh);

  const linkRow = copyButton("Copy link", () => copyText(link.value), copyAdvice);
  linkRow.prepend(link);
  showDialog("Share", [
    ...[...hostCautions(), ...shared.cautions].map((text) => make("p", { className: "caution" }, text)),
    make("h3", {}, make("label", { htmlFor: link.id }, "Link to this network")),
    linkRow,
    make("label", { className: "row", hidden: !shared.link.some(([key]) => key === "at") }, "The link and the embed open", opening),
    make("h3", {}, "Embed it in a course page"),
    make("div", { className: "row" },
      make("label", {}, "Controls", choices.ui), make("label", {}, "Colours", choices.theme), make("label", {}, "Starts", choices.autoplay)),
    make("div", { className: "embedding" }, make("div", {}, code, copyButton("Copy code", () => copyText(code.value), copyAdvice)), preview.element),
  ], () => { preview.close(); });
  refresh();
}

function choice(...options: [value: string, label: string][]): HTMLSelectElement {
  return make("select", {}, ...options.map(([value, label]) => new Option(label, value)));
}

function hostCautions(): string[] {
  const local = location.protocol === "file:" || ["localhost", "127.0.0.1"].includes(location.hostname);
  return local ? ["This copy of Brink is on your own device. Put it on your course site first, and share from there."] : [];
}

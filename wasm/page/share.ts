// The Share dialog: a link, and the code for an embed with its preview.

import type { App, Scene, Shared } from "./bridge";
import { copyButton, copyText, showDialog } from "./dialogs";
import { make } from "./dom";
import { linkTo } from "./link";
import { Preview } from "./preview";
import { say } from "./say";

const height = 600;

export function showShare(app: App, scene: Scene): void {
  const shared = JSON.parse(app.share()) as Shared;
  const link = make("input", { id: "share-link", type: "text", readOnly: true });
  const code = make("textarea", { id: "share-code", readOnly: true, rows: 8, ariaLabel: say("page.share.code") });
  const preview = new Preview(app, scene, height);
  const opening = choice(["now", say("page.share.opening.now")], ["start", say("page.share.opening.start")]);
  opening.id = "share-opening";
  const choices = {
    ui: choice(["compact", say("page.share.ui.compact")], ["full", say("page.share.ui.full")], ["none", say("page.share.ui.none")]),
    theme: choice(["dark", say("page.share.theme.dark")], ["light", say("page.share.theme.light")]),
    autoplay: choice(["", say("page.share.starts.playing")], ["false", say("page.share.starts.paused")]),
  };
  choices.ui.id = "share-ui";
  choices.autoplay.id = "share-starts";
  choices.theme.value = scene.theme;

  const refresh = (): void => {
    const values = new Map(shared.link.filter(([key]) => opening.value === "now" || !["at", "rewire", "autoplay"].includes(key)));
    link.value = linkTo([...values]);
    for (const [key, { value }] of Object.entries(choices)) values.set(key, value);
    const src = linkTo([...values].filter(([, value]) => value !== ""));
    code.value = `<iframe src="${escaped(src)}" title="${escaped(document.title)}" width="100%" height="${String(height)}" style="border:0" loading="lazy" allow="fullscreen"></iframe>`;
    preview.show(src);
  };
  for (const select of [opening, ...Object.values(choices)]) select.addEventListener("change", refresh);

  const linkRow = copyButton(say("page.share.link.copy"), () => copyText(link.value));
  linkRow.prepend(link);
  showDialog(say("page.share"), [
    ...[...hostCautions(), ...shared.cautions].map((text) => make("p", { className: "caution" }, text)),
    make("h3", {}, make("label", { htmlFor: link.id }, say("page.share.link"))),
    linkRow,
    make("label", { className: "row", hidden: !shared.link.some(([key]) => key === "at") }, say("page.share.opening"), opening),
    make("h3", {}, say("page.share.embed")),
    make("div", { className: "row" },
      make("label", {}, say("page.share.ui"), choices.ui),
      make("label", {}, say("page.share.theme"), choices.theme),
      make("label", {}, say("page.share.starts"), choices.autoplay)),
    make("div", { className: "embedding" }, make("div", {}, code, copyButton(say("page.share.code.copy"), () => copyText(code.value))), preview.element),
  ], () => { preview.close(); });
  refresh();
}

function escaped(attribute: string): string {
  return attribute.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
}

function choice(...options: [value: string, label: string][]): HTMLSelectElement {
  return make("select", {}, ...options.map(([value, label]) => new Option(label, value)));
}

function hostCautions(): string[] {
  const local = location.protocol === "file:" || ["localhost", "127.0.0.1"].includes(location.hostname);
  return local ? [say("page.share.local")] : [];
}

// The dialogs that hand something over: a file, or the charts' data.

import type { Table } from "./bridge";
import { byId, make, part, setText } from "./dom";
import { say } from "./say";

/** Text longer than this is copied whole, but shown only in part. */
const shownCharacters = 200000;

const pictureTypes = new Map([[".png", "image/png"], [".svg", "image/svg+xml"]]);

export function showDialog(title: string, content: Node[], closed?: () => void): void {
  const dialog = byId("dialog", HTMLDialogElement);
  if (dialog.open) dialog.dispatchEvent(new Event("close")); // so that what it held is let go
  setText(part("dialog-title"), title);
  part("dialog-body").replaceChildren(...content);
  part("dialog-close").onclick = (): void => { dialog.close(); };
  dialog.onclose = (): void => {
    if (!dialog.open) part("dialog-body").replaceChildren();
    closed?.();
  };
  if (!dialog.open) dialog.showModal();
  dialog.scrollTop = 0;
}

/** Returns a button that copies, and says how that went. */
export function copyButton(label: string, copy: () => Promise<void>, advice = say("page.copy.text-refused")): HTMLElement {
  const outcome = make("span", { role: "status", className: "remark" });
  const button = make("button", { type: "button" }, label);
  button.addEventListener("click", () => {
    copy().then(() => { setText(outcome, say("page.copy.done")); }, () => { setText(outcome, advice); });
  });
  return make("div", { className: "row" }, button, outcome);
}

// A frame is often denied the clipboard, but may still fill it from a copy event.
export async function copyText(text: string): Promise<void> {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else works in a sandbox
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  if (!copied) await navigator.clipboard.writeText(text);
}

export function downloadLink(name: string, address: string): HTMLElement {
  return make("a", { href: address, download: name, className: "button primary" }, say("page.file.download"));
}

// A sandbox blocks downloads without a sign, so Copy is always on offer too.
export function showFile(name: string, data: Uint8Array<ArrayBuffer>): void {
  const pictureType = pictureTypes.get(name.slice(name.lastIndexOf(".")));
  const blob = new Blob([data], { type: pictureType ?? "text/plain" });
  const address = URL.createObjectURL(blob);
  const text = (): string => new TextDecoder().decode(data);
  const preview = pictureType
    ? make("img", { src: address, alt: say("page.file.picture") })
    : make("textarea", { value: text().slice(0, shownCharacters), readOnly: true, rows: 12, ariaLabel: say("page.file.content", "file", name) });
  const copy = pictureType === "image/png"
    ? copyButton(say("page.copy"), async () => navigator.clipboard.write([new ClipboardItem({ [blob.type]: blob })]), say("page.copy.picture-refused"))
    : copyButton(say("page.copy"), () => copyText(text()), pictureType && say("page.copy.picture-refused"));
  copy.prepend(downloadLink(name, address));
  showDialog(name, [copy, preview], () => { URL.revokeObjectURL(address); });
}

export function showTables(tables: Table[]): void {
  const sections = tables.map(({ title, note, help, columns, rows }) => make("section", {},
    make("h3", {}, title),
    make("p", {}, help),
    make("p", { className: "remark" }, note),
    make("div", { className: "scrolls", tabIndex: 0, role: "group", ariaLabel: say("page.tables.data", "title", title) },
      make("table", {},
        make("thead", {}, make("tr", {}, ...columns.map((name) => make("th", { scope: "col" }, name)))),
        make("tbody", {}, ...rows.map((row) => make("tr", {}, ...row.map((cell) => make("td", {}, cell))))),
      )),
  ));
  showDialog(say("page.tables.title"), sections.length > 0 ? sections : [make("p", {}, say("page.tables.none"))]);
}

// The notices are in brink.html itself, and in a file beside the site's page.
export function showLicences(): void {
  const { textContent, dataset: { src } } = part("notices");
  const notices = make("pre", { className: "scrolls", tabIndex: 0, role: "group", ariaLabel: say("page.licences") }, textContent);
  showDialog(say("page.licences"), [notices]);
  if (src === undefined) return;
  fetch(src)
    .then(async (response) => { setText(notices, response.ok ? await response.text() : say("page.licences.missing")); })
    .catch(() => { setText(notices, say("page.licences.missing")); });
}

// The dialogs that hand something over: a file, or the charts' data.

import type { Table } from "./bridge";
import { byId, make, part, setText } from "./dom";

/** Text longer than this is copied whole, but shown only in part. */
const shownCharacters = 200000;

export function showDialog(title: string, content: Node[], closed?: () => void): void {
  const dialog = byId("dialog", HTMLDialogElement);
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
export function copyButton(label: string, copy: () => Promise<void>, advice: string): HTMLElement {
  const outcome = make("span", { role: "status", className: "remark" });
  const button = make("button", { type: "button" }, label);
  button.addEventListener("click", () => {
    copy().then(() => { setText(outcome, "Copied."); }, () => { setText(outcome, advice); });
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

export const copyAdvice = "This page may not copy. Select the text, and copy it yourself.";

// A sandbox blocks downloads without a sign, so Copy is always on offer too.
export function showFile(name: string, data: Uint8Array<ArrayBuffer>): void {
  const picture = name.endsWith(".png");
  const blob = new Blob([data], { type: picture ? "image/png" : "text/plain" });
  const address = URL.createObjectURL(blob);
  let preview: HTMLElement;
  let copy: HTMLElement;
  if (picture) {
    preview = make("img", { src: address, alt: "The picture to be saved" });
    copy = copyButton("Copy", async () => navigator.clipboard.write([new ClipboardItem({ [blob.type]: blob })]),
      "This page may not copy. Right-click the picture, and choose Copy image.");
  } else {
    const text = new TextDecoder().decode(data);
    preview = make("textarea", { value: text.slice(0, shownCharacters), readOnly: true, rows: 12, ariaLabel: `The content of ${name}` });
    copy = copyButton("Copy", () => copyText(text), copyAdvice);
  }
  copy.prepend(make("a", { href: address, download: name, className: "button primary" }, "Download"));
  showDialog(name, [copy, preview], () => { URL.revokeObjectURL(address); });
}

export function showTables(tables: Table[]): void {
  const sections = tables.map(({ title, note, help, columns, rows }) => make("section", {},
    make("h3", {}, title),
    make("p", {}, help),
    make("p", { className: "remark" }, note),
    make("div", { className: "scrolls", tabIndex: 0, role: "group", ariaLabel: `Data: ${title}` },
      make("table", {},
        make("thead", {}, make("tr", {}, ...columns.map((name) => make("th", { scope: "col" }, name)))),
        make("tbody", {}, ...rows.map((row) => make("tr", {}, ...row.map((cell) => make("td", {}, cell))))),
      )),
  ));
  showDialog("The data behind the charts", sections.length > 0 ? sections : [make("p", {}, "No chart is on the screen.")]);
}

export function showLicences(): void {
  showDialog("Licences", [make("pre", { className: "scrolls", tabIndex: 0, role: "group", ariaLabel: "Licences" }, part("notices").textContent)]);
}

// Passes chosen and dropped files to the app. A large one stays where it is, and the
// engine reads only the parts that it needs.

import type { App } from "./bridge";
import { byId } from "./dom";
import { say } from "./say";

/** As message.WholeBytes. */
const wholeBytes = 2 ** 20;

type Named = [name: string, file: File];

export function acceptFiles(app: App): void {
  const open = async (found: Promise<Named[]>[]): Promise<void> => {
    const files = (await Promise.all(found)).flat().sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }));
    const contentOf = async (file: File): Promise<Uint8Array | Blob> => (file.size > wholeBytes ? file : new Uint8Array(await file.arrayBuffer()));
    app.open(await Promise.all(files.map(async ([name, file]) => ({ name, data: await contentOf(file) }))));
  };
  const refuse = (error: unknown): void => { app.warn(say("page.open.unreadable", "cause", String(error))); };
  const alone = (file: File): Promise<Named[]> => Promise.resolve([[file.name, file]]);

  const picker = byId("picker", HTMLInputElement);
  picker.addEventListener("change", () => {
    open([...picker.files ?? []].map(alone)).catch(refuse);
    picker.value = "";
  });
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open([...event.dataTransfer.items].flatMap((item) => {
      const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
      return entry?.isDirectory ? inFolder(entry as FileSystemDirectoryEntry) : file ? alone(file) : [];
    })).catch(refuse);
  });
}

/** Returns the files at the top of a folder, but for hidden ones. */
async function inFolder(folder: FileSystemDirectoryEntry): Promise<Named[]> {
  const reader = folder.createReader();
  const files: Named[] = [];
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => { reader.readEntries(resolve, reject); });
    if (entries.length === 0) return files;
    for (const entry of entries.filter(({ isFile, name }) => isFile && !name.startsWith("."))) {
      files.push([`${folder.name}/${entry.name}`, await new Promise<File>((resolve, reject) => { (entry as FileSystemFileEntry).file(resolve, reject); })]);
    }
  }
}

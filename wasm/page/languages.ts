// Gets the translations, which are not in the wasm. Each is gzipped: in the page itself in
// brink.html, and in a file beside it in the site, where a teacher may add CODE.lang.txt.

import type { LanguageFile, Library, Pairs } from "./bridge";
import { part, setText } from "./dom";

/** How long a file may take, in milliseconds. The first shares the line with the program. */
const patience = 30000;

export class Languages implements Library {
  readonly preferred = navigator.languages;
  private readonly files = new Map<string, LanguageFile[]>();
  private link: Pairs | undefined;

  names(): Pairs {
    const added = [...this.files.keys()].map((code): Pairs[number] => [code, code]);
    return [...added, ...holders().map(({ dataset }): Pairs[number] => [dataset["language"] ?? "", dataset["name"] ?? ""])];
  }

  fetch(code: string, done: (files: LanguageFile[]) => void): void {
    const files = this.files.get(code);
    if (files) done(files);
    else void this.load(code).then(done);
    // The app keeps what it gets, and asks again only after a failure.
    if (files?.length === 0) this.files.delete(code);
  }

  /** Gets the language that the app will begin in, and words the loading screen in it. */
  async prepare(link: Pairs): Promise<void> {
    for (const code of new Set([linked(link), ...this.preferred.map(codeOf)])) {
      if (code === "en") return;
      const loading = holderOf(code)?.dataset["loading"];
      if (loading) setText(Object.assign(part("loading-text"), { lang: code }), loading);
      if (await this.keep(code)) return;
    }
  }

  /** Calls ready once the language of a link is on offer, if it can be, unless a later link overtakes it. */
  follow(link: Pairs, ready: () => void): void {
    const code = linked((this.link = link));
    if (code === "" || code === "en" || holderOf(code) || this.files.has(code)) ready();
    else void this.keep(code).then(() => { if (link === this.link) ready(); });
  }

  /** Returns whether there is such a language. */
  private async keep(code: string): Promise<boolean> {
    const files = code === "" ? [] : await this.load(code);
    if (files.length > 0 || holderOf(code)) this.files.set(code, files);
    return this.files.has(code);
  }

  private async load(code: string): Promise<LanguageFile[]> {
    const holder = holderOf(code);
    const [builtIn, teachers] = await Promise.all([holder && unpack(holder).catch(() => undefined), besideTheSite(`${code}.lang.txt`)]);
    const files = [builtIn && { name: `${code}.txt`, data: builtIn }, teachers && { name: `${code}.lang.txt`, data: teachers }];
    return holder && !builtIn ? [] : files.filter((file) => file !== undefined);
  }
}

function holders(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>("[data-language]")];
}

function holderOf(code: string): HTMLElement | undefined {
  return holders().find(({ dataset }) => dataset["language"] === code);
}

/** As text.Code. */
function codeOf(tag: string): string {
  return /^[a-z]{2,3}(?=$|[-_.@ ])/.exec(tag.toLowerCase())?.[0] ?? "";
}

function linked(link: Pairs): string {
  return codeOf(new Map(link).get("lang") ?? "");
}

async function unpack(holder: HTMLElement): Promise<Uint8Array | undefined> {
  const src = holder.dataset["src"];
  const bytes = src === undefined ? Uint8Array.from(atob(holder.textContent), (c) => c.charCodeAt(0)) : await download(src, "default");
  if (bytes?.[0] !== 0x1f) return bytes; // a host that calls the gzip its Content-Encoding has had it undone
  return new Uint8Array(await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer());
}

/** brink.html fetches nothing. */
async function besideTheSite(name: string): Promise<Uint8Array | undefined> {
  return holders().some(({ dataset }) => dataset["src"]) ? download(name, "no-cache").catch(() => undefined) : undefined;
}

/** Some hosts answer for a missing file with a page of their own. */
async function download(address: string, cache: RequestCache): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const response = await fetch(address, { cache, signal: AbortSignal.timeout(patience) });
  const found = response.ok && !response.headers.get("Content-Type")?.includes("html");
  return found ? new Uint8Array(await response.arrayBuffer()) : undefined;
}

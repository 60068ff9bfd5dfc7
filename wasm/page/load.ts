// Gets the two wasm programs: from the page itself in brink.html, and from
// files beside it in the site.

import { byId, part } from "./dom";

/** Says what this browser lacks, if anything. */
export function missingFeature(): string | null {
  if (typeof WebAssembly !== "object") {
    return "Brink needs WebAssembly, which this browser lacks or has switched off. Try a current browser, outside any lockdown mode.";
  }
  const context = document.createElement("canvas").getContext("webgl2");
  if (!context) {
    return "Brink needs WebGL2, which this browser lacks or has switched off. Turn on hardware acceleration in its settings, or try another browser.";
  }
  context.getExtension("WEBGL_lose_context")?.loseContext();
  return null;
}

const received = new Map<string, number>();

export async function loadProgram(name: "app" | "engine"): Promise<ArrayBuffer> {
  const holder = part(`${name}-wasm`);
  const { src, bytes } = holder.dataset;
  const stream = src === undefined ? unpack(holder) : await download(src);
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller): void {
      received.set(name, (received.get(name) ?? 0) + chunk.length / Number(bytes));
      byId("progress", HTMLProgressElement).value = 0.8 * (received.get("app") ?? 0) + 0.2 * (received.get("engine") ?? 0);
      controller.enqueue(chunk);
    },
  });
  return new Response(stream.pipeThrough(counter)).arrayBuffer();
}

// The bytes are compiled by hand, so the type that a host serves them with does not matter.
async function download(src: string): Promise<ReadableStream<Uint8Array>> {
  const response = await fetch(src);
  if (!response.ok || !response.body) throw new Error(`${src} could not be fetched (status ${String(response.status)})`);
  return response.body;
}

function unpack(holder: HTMLElement): ReadableStream<Uint8Array> {
  const text = atob(holder.textContent);
  holder.remove();
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
}

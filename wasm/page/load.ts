// Gets the wasm: from the page itself in brink.html, and from
// a file beside it in the site.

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

export async function loadProgram(): Promise<WebAssembly.Module> {
  const holder = part("program");
  const { src, bytes } = holder.dataset;
  const stream = src === undefined ? unpack(holder) : await download(src);
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller): void {
      byId("progress", HTMLProgressElement).value += chunk.length / Number(bytes);
      controller.enqueue(chunk);
    },
  });
  // A response of our own has the right type, whatever type the host served.
  return WebAssembly.compileStreaming(new Response(stream.pipeThrough(counter), { headers: { "Content-Type": "application/wasm" } }));
}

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

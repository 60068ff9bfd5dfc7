// Gets the wasm, which is gzipped: from the page itself in brink.html, and from
// a file beside it in the site.

import { byId, part } from "./dom";

type Bytes = ReadableStream<Uint8Array<ArrayBuffer>>;

/** An error with advice for the user. */
export class LoadError extends Error {
  constructor(message: string, readonly advice: string) {
    super(message);
  }
}

const copyAgain = "Reload the page. If that does not help, Brink must be copied to this site again, with all its files.";

export async function loadProgram(): Promise<WebAssembly.Module> {
  const holder = part("program");
  const { src, bytes } = holder.dataset;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller): void {
      byId("progress", HTMLProgressElement).value += chunk.length / Number(bytes);
      controller.enqueue(chunk);
    },
  });
  try {
    const stream = await decompress(src === undefined ? decode(holder) : await download(src));
    // A response of our own has the right type, whatever type the host served.
    return await WebAssembly.compileStreaming(new Response(stream.pipeThrough(counter), { headers: { "Content-Type": "application/wasm" } }));
  } catch (error) {
    if (error instanceof LoadError) throw error;
    if (!(error instanceof WebAssembly.CompileError)) throw new LoadError("its program did not arrive whole", copyAgain);
    throw new LoadError(error.message, "If the site has a content security policy, it must allow 'wasm-unsafe-eval'.");
  }
}

async function download(src: string): Promise<Bytes> {
  const name = src.replace(/\?.*/, "");
  const response = await fetch(src).catch(() => {
    throw new LoadError(`${name} could not be fetched`, "The single file brink.html works where files beside the page cannot be fetched.");
  });
  if (!response.ok || !response.body) throw new LoadError(`${name} could not be fetched (status ${String(response.status)})`, copyAgain);
  return response.body;
}

function decode(holder: HTMLElement): Bytes {
  const text = atob(holder.textContent);
  holder.remove();
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return new Blob([bytes]).stream();
}

// If a host calls the file's gzip its Content-Encoding, the browser has undone
// it already. Only the bytes tell, since a host may also add a gzip of its own.
async function decompress(stream: Bytes): Promise<Bytes> {
  const [sample, whole] = stream.tee();
  const reader = sample.getReader();
  const first = (await reader.read()).value?.[0];
  reader.cancel().catch(() => undefined); // whole reports any error
  const isWasm = first === 0; // gzip begins with 0x1f
  return isWasm ? whole : whole.pipeThrough(new DecompressionStream("gzip"));
}

// Starts engines: each in a Web Worker or, where the host forbids those, on
// the page's own thread.

import type { EnginePort } from "./bridge";
import { part } from "./dom";
import { startPump } from "./pump";

type Line = Pick<EnginePort, "send" | "close">;
type Deliver = (frame: Uint8Array) => void;

export function engineStarter(program: WebAssembly.Module, failed: (reason: string) => void): () => EnginePort {
  const script = part("worker-script");
  const address = script.dataset["src"] ?? URL.createObjectURL(new Blob([script.textContent], { type: "text/javascript" }));
  let forbidden = false;

  async function connect(deliver: Deliver): Promise<Line> {
    if (!forbidden) {
      try {
        return await startWorker(address, program, deliver, failed);
      } catch {
        forbidden = true;
      }
    }
    return startPump(deliver);
  }

  return () => {
    const frames: Uint8Array[] = [];
    const line = connect((frame) => frames.push(frame));
    line.catch((error: unknown) => { failed(String(error)); });
    return {
      send: (command, blobs) => void line.then((l) => { l.send(command, blobs); }),
      receive: () => frames.shift() ?? null,
      close: () => void line.then((l) => { l.close(); }),
    };
  };
}

function startWorker(address: string, program: WebAssembly.Module, deliver: Deliver, failed: (reason: string) => void): Promise<Line> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(address);
    worker.onerror = (event): void => {
      event.preventDefault();
      worker.terminate();
      reject(new Error("the worker did not start"));
    };
    worker.onmessage = (): void => {
      worker.onmessage = (frame: MessageEvent<Uint8Array>): void => { deliver(frame.data); };
      worker.onerror = (event): void => { failed(event.message); };
      resolve({
        // Handing a buffer over costs more than copying a small one.
        send: (command, blobs) => { worker.postMessage([command, blobs], command.length > 1 << 16 ? [command.buffer] : []); },
        close: () => { worker.terminate(); },
      });
    };
    worker.postMessage(program);
  });
}

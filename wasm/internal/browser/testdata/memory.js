// Runs first in the page and in its worker, and tells the size of their wasm memories.
{
  const channel = new BroadcastChannel("memory");
  const instantiate = WebAssembly.instantiate;
  let memory;
  WebAssembly.instantiate = async (...args) => {
    const instance = await instantiate(...args);
    memory = instance.exports.mem;
    return instance;
  };
  globalThis.ownBytes = () => memory.buffer.byteLength;
  channel.onmessage = () => channel.postMessage(ownBytes());
  globalThis.workerBytes = () => new Promise((answer) => {
    channel.onmessage = ({ data }) => answer(data);
    channel.postMessage(null);
  });
}

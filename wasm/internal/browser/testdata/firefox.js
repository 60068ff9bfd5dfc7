// Drives two embeds without a debugger, and posts the outcome to /outcome.
const errors = [];

function ask(frame) {
  return new Promise((answer) => {
    const timer = setInterval(() => frame.postMessage({ type: "brink:get" }, "*"), 100);
    addEventListener("message", function listen({ source, data }) {
      if (source !== frame || data.type !== "brink:state") return;
      removeEventListener("message", listen);
      clearInterval(timer);
      answer(data);
    });
  });
}

async function until(frame, condition) {
  for (;;) {
    const state = await ask(frame);
    if (condition(state)) return state;
  }
}

// A canvas can be read only in the frame in which it is drawn.
async function colours(frame) {
  await new Promise((drawn) => frame.requestAnimationFrame(drawn));
  const pen = new OffscreenCanvas(200, 200).getContext("2d");
  pen.drawImage(frame.document.querySelector("canvas"), 0, 0, 200, 200);
  return new Set(new Uint32Array(pen.getImageData(0, 0, 200, 200).data.buffer)).size;
}

async function drive() {
  const { site, sandboxed } = frames;
  site.addEventListener("error", ({ message }) => errors.push(message));
  while (!site.brink.state().ready) {
    const said = site.document.getElementById("loading-text").textContent;
    if (!said.startsWith("Loading")) throw new Error(said);
    await new Promise(requestAnimationFrame);
  }
  await until(site, (state) => state.avalanches > 0);
  while ((await colours(site)) < 100);
  site.brink.pause();
  site.brink.kick(0);
  await until(site, (state) => state.visible.kicked);
  return until(sandboxed, (state) => state.ready && !state.rewiring && state.avalanches > 0);
}

onload = async () => {
  const state = await drive().catch((error) => void errors.push(String(error)));
  fetch("/outcome", { method: "POST", body: JSON.stringify({ ...state, errors }) });
};

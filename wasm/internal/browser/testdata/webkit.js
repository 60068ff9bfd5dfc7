// The body of a function for WebDriver. It waits for the app to run, and to draw
// again after losing its context, and returns the network that it saves.
const errors = [];
addEventListener("error", ({ message }) => errors.push(message));

async function until(condition) {
  while (!condition()) {
    const cover = document.getElementById("loading");
    if (errors.length > 0 || cover.matches(".explaining:not([hidden]), .unsupported *")) throw new Error(`${cover.innerText} ${errors}`);
    await new Promise(requestAnimationFrame);
  }
}

function colours(canvas) {
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  return new Set(new Uint32Array(data.buffer)).size;
}

function loseAndRestore(canvas) {
  const extension = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
  addEventListener("webglcontextlost", () => setTimeout(() => extension.restoreContext()), true);
  extension.loseContext();
  return new Promise((restored) => canvas.addEventListener("webglcontextrestored", restored));
}

return (async () => {
  await until(() => brink.state().avalanches > 0 && !brink.state().rewiring);
  await loseAndRestore(document.getElementById("canvas"));
  document.getElementById("control-share").click();
  await until(() => colours(document.querySelector(".preview canvas")) > 100); // a copy of the screen
  document.getElementById("control-save-network").click();
  await until(() => document.querySelector("dialog a[download]"));
  return document.querySelector("dialog textarea").value;
})();

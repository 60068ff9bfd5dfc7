// Drives an embed in a Firefox that resists fingerprinting, and posts the outcome to /outcome.
const errors = [];

async function until(condition) {
  while (!condition()) {
    const said = site.document.getElementById("loading-text").textContent;
    if (!said.startsWith("Loading")) throw new Error(said);
    await new Promise(requestAnimationFrame);
  }
}

async function drive() {
  const part = (id) => site.document.getElementById(id);
  site.addEventListener("error", ({ message }) => errors.push(message));
  await until(() => site.brink.state().ready && part("control-picture-of").length > 1);
  // A chart is saved with larger glyphs than any on the screen.
  Object.assign(part("control-picture-of"), { value: "sizes" }).dispatchEvent(new Event("change"));
  part("control-save-picture").click();
  await until(() => site.brink.state().problem || part("dialog").open);
  const { width, height } = part("canvas");
  const { offsetWidth, offsetHeight } = part("stage");
  return { problem: site.brink.state().problem, width, wanted: offsetWidth * devicePixelRatio, stretch: width / height / (offsetWidth / offsetHeight) };
}

onload = async () => {
  const outcome = await drive().catch((error) => void errors.push(String(error)));
  fetch("/outcome", { method: "POST", body: JSON.stringify({ ...outcome, errors }) });
};

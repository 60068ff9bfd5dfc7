// Runs before the page's own script, and counts what the app does.
globalThis.probe = { draws: 0, answers: 0 };
{
  const gl = WebGL2RenderingContext.prototype;
  for (const name of ["drawElements", "drawArrays"]) {
    const draw = gl[name];
    gl[name] = function (...args) {
      probe.draws++;
      draw.apply(this, args);
    };
  }

  // An engine's worker answers each of the app's frames once.
  globalThis.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      this.addEventListener("message", () => probe.answers++);
    }
  };

  // So that the canvas can be read at any time.
  const getContext = HTMLCanvasElement.prototype.getContext;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return getContext.call(this, kind, { ...options, preserveDrawingBuffer: true });
  };

  // Resolves once the app has taken in this many more answers.
  probe.turns = async (count) => {
    for (const last = probe.answers + count; probe.answers < last; ) await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
  };

  // Resolves once the app has kept turning for some milliseconds without drawing.
  probe.still = async (milliseconds) => {
    for (let draws = -1; draws !== probe.draws; ) {
      draws = probe.draws;
      const end = performance.now() + milliseconds;
      do await probe.turns(3);
      while (draws === probe.draws && performance.now() < end);
    }
  };
}

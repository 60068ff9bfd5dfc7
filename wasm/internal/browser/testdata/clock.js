// Gives the page a clock that moves only when clock.advance is called, so that
// a film of it has a known frame rate however slow the machine. Needs probe.js.
{
  let now = performance.now();
  let waiting = [];
  performance.now = () => (now += 0.001);
  globalThis.requestAnimationFrame = (callback) => waiting.push(callback);
  const sleep = (milliseconds) => new Promise((wake) => setTimeout(wake, milliseconds));

  globalThis.clock = {
    // Runs one frame. The engine is given at least as much real time, so that at
    // full speed it does no less between two frames than it would for a viewer.
    async advance(milliseconds) {
      while (waiting.length === 0) await sleep(1);
      const answers = probe.answers;
      const running = globalThis.brink.state().ready;
      now += milliseconds;
      for (const callback of waiting.splice(0)) callback(now);
      await sleep(milliseconds);
      while (running && probe.answers === answers) await sleep(1);
    },
  };
}

// Looks after the canvas's WebGL context, which a browser may take away at any
// time. Ebiten would reload the page, and so lose the user's work. Here the app
// runs on unseen, and gets its picture back if the context returns.

import { explain, withdraw } from "./explain";
import { makeReplayable } from "./replay";

/** Every WebGL2 allows an image with sides of this many pixels. */
const leastImageSide = 2048;

/** A context that is lost this often within a minute is not asked back. */
const mostLosses = 4;

const kept = "Your work is still here, and can be saved. Reload starts it again, without any file that you opened.";

/**
 * Call before ebiten asks for the context. Returns the longest side that an
 * image may have, in pixels. told learns whether the context is lost.
 */
export function guardContext(canvas: HTMLCanvasElement, told: (lost: boolean) => void): number {
  const gl = canvas.getContext("webgl2", { stencil: true }); // as ebiten asks for it
  if (!gl) return leastImageSide; // ebiten will say so
  const side = 2 ** Math.floor(Math.log2((gl.getParameter(gl.MAX_TEXTURE_SIZE) as number | null) ?? leastImageSide));
  const replay = makeReplayable(gl);
  answerWhileLost(gl, side);

  let losses: number[] = [];
  canvas.addEventListener("webglcontextlost", (event) => {
    event.stopImmediatePropagation(); // a listener that captures comes before ebiten's
    losses = [...losses.filter((time) => event.timeStamp - time < 60000), event.timeStamp];
    if (losses.length < mostLosses) {
      event.preventDefault(); // which asks for the context back
      explain("The browser took away Brink's graphics.", `The picture returns when they do. ${kept}`);
    } else {
      explain("The browser keeps taking away Brink's graphics.", `Closing other tabs may help. ${kept}`);
    }
    told(true);
  }, { capture: true });
  canvas.addEventListener("webglcontextrestored", () => {
    replay();
    withdraw();
    told(false);
  });
  return side;
}

/** A lost context answers null or false to everything, and ebiten would panic. */
function answerWhileLost(gl: WebGL2RenderingContext, side: number): void {
  const parameter = gl.getParameter.bind(gl);
  const programParameter = gl.getProgramParameter.bind(gl);
  const extension = gl.getExtension.bind(gl) as (name: string) => unknown;
  Object.assign(gl, {
    getParameter: (name: number): unknown => (name === gl.MAX_TEXTURE_SIZE ? side : parameter(name)),
    getProgramParameter: (program: WebGLProgram, name: number): unknown => Boolean(programParameter(program, name)) || gl.isContextLost(),
    // With this one ebiten waits for its shaders in a loop that a loss would never end.
    getExtension: (name: string) => (name === "KHR_parallel_shader_compile" ? null : extension(name)),
    isBuffer: () => true,
    isProgram: () => true,
  });
}

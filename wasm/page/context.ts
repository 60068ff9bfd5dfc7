// Looks after the canvas's WebGL context, which a browser may take away at any
// time. Ebiten would reload the page, and so lose the user's work. Here the app
// runs on unseen, and gets its picture back if the context returns.

import { explain, withdraw } from "./explain";
import { makeReplayable } from "./replay";
import { say } from "./say";

/** Every WebGL2 allows an image with sides of this many pixels. */
const leastImageSide = 2048;

/** A context that is lost this often within a minute is not asked back. */
const mostLosses = 4;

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
      explain(say("page.graphics.lost"), say("page.graphics.lost.advice"));
    } else {
      explain(say("page.graphics.gone"), say("page.graphics.gone.advice"));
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

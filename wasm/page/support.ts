// Runs before the page's script, and says what this browser lacks. It must run
// in any browser, so it is ES5 and imports nothing.
/* eslint-disable no-var */

/** Each is a path from the window. */
var neededFunctions = [
  "WebAssembly.compileStreaming", "DecompressionStream", "TransformStream", "fetch", "Blob.prototype.stream",
  "TextDecoder", "crypto.getRandomValues", "MessageChannel", "queueMicrotask", "reportError",
  "ResizeObserver", "IntersectionObserver", "PointerEvent", "HTMLDialogElement", "CSS.supports",
  "Element.prototype.replaceChildren", "Array.prototype.at", "String.prototype.replaceAll",
];
var neededStyles = ["(height: 1dvh)", "(inset: 0)", "(aspect-ratio: 1)", "(scale: 1)", "selector(:is(a))", "selector(:focus-visible)"];

// cmd/bundle compiles for the same, and docs/embedding.md names them.
var oldestBrowsers = "Brink needs Chrome or Edge 108, Firefox 113, Safari 16.4, or a later one.";

function lacksFunction(path: string): boolean {
  return !path.split(".").reduce<unknown>(function (holder, name) { return holder && (holder as Record<string, unknown>)[name]; }, window);
}

function lacksWebGL2(): boolean {
  var context = document.createElement("canvas").getContext("webgl2");
  context?.getExtension("WEBGL_lose_context")?.loseContext();
  return !context;
}

/** Returns the names of what is missing. */
function missingFeatures(): string[] {
  var missing = neededFunctions.filter(lacksFunction).map(function (path) { return path.replace(".prototype", ""); });
  if (missing.length > 0) return missing;
  var styled = matchMedia("(width >= 0px)").matches && neededStyles.every(function (style) { return CSS.supports(style); });
  return styled ? [] : ["recent CSS"];
}

function refuse(reason: string, advice: string): void {
  document.documentElement.className = "unsupported";
  write("loading-text", reason);
  write("advice", advice);
}

function write(id: string, text: string): void {
  var element = document.getElementById(id);
  if (element) element.textContent = text;
}

function checkSupport(): void {
  var missing = missingFeatures();
  if (lacksFunction("WebAssembly") && !lacksFunction("DecompressionStream")) {
    refuse("Brink needs WebAssembly, which is switched off in this browser.", "Leave any lockdown mode for this site, or try another browser.");
  } else if (missing.length > 0) {
    refuse("This browser is too old for Brink.", oldestBrowsers + " This one lacks " + missing.slice(0, 3).join(", ") + (missing.length > 3 ? " and more." : "."));
  } else if (lacksWebGL2()) {
    refuse("Brink needs WebGL2, which this browser lacks or has switched off.", "Turn on hardware acceleration in its settings, or try another browser.");
  }
}

write("blocked", "");
checkSupport();

// Syntax cannot be probed under a content security policy. A script that was not understood has made no window.brink.
document.addEventListener("DOMContentLoaded", function () {
  if (!lacksFunction("brink") || document.documentElement.className) return;
  refuse("Brink's script did not run.", "It did not arrive whole, or this browser is too old. " + oldestBrowsers);
});

export {};

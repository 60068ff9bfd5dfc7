// One HTML element for each kind of control. None has behaviour of its own.

import type { Control } from "./bridge";
import { make, setText } from "./dom";

export type Act = (id: string, value: string) => void;

export interface Widget {
  element: HTMLElement;
  update(control: Control): void;
}

export function createWidget(control: Control, act: Act): Widget {
  switch (control.kind) {
    case "button":
      return button(control, act);
    case "toggle":
      return toggle(control, act);
    case "slider":
      return slider(control, act);
    case "select":
      return select(control, act);
    case "field":
      return field(control, act);
    case "progress":
      return progress();
    case "fold":
      return fold(control);
    case "grid":
      return grid();
    case "title":
    case "verdict":
    case "prose":
    case "remark":
      return text(control);
  }
}

function text({ kind }: Control): Widget {
  const element = make(kind === "title" ? "h2" : "p", { className: kind });
  return {
    element,
    update(control): void {
      setText(element, control.label);
      if (kind === "verdict") element.setAttribute("data-outcome", control.value);
    },
  };
}

function fold({ id }: Control): Widget {
  const [label, reading, detail] = [make("span", { className: "label" }), make("span", { className: "reading" }), make("div")];
  const element = make("details", { id: `control-${id}`, className: "fold" }, make("summary", {}, label, reading), detail);
  let shown: string | undefined;
  return {
    element,
    update(control): void {
      setText(label, control.label);
      setText(reading, control.reading);
      element.setAttribute("data-outcome", control.value);
      if (control.help !== shown) detail.replaceChildren(...control.help.split("\n").map((line) => make("p", {}, line)));
      shown = control.help;
    },
  };
}

function grid(): Widget {
  const table = make("table");
  const element = make("div", { className: "grid", tabIndex: 0, role: "region" }, table);
  let shown: string | undefined;
  return {
    element,
    update({ label, value }): void {
      const row = (line: string, index: number): HTMLElement => make("tr", {}, ...line.split("\t").map((cell) => make(index === 0 ? "th" : "td", {}, cell)));
      if (value !== shown) table.replaceChildren(...value.split("\n").map(row));
      shown = value;
      element.ariaLabel = label;
    },
  };
}

function progress(): Widget {
  const element = make("progress");
  return { element, update: (control) => Object.assign(element, { value: Number(control.value), ariaLabel: control.label }) };
}

function button({ id, group }: Control, act: Act): Widget {
  const element = make("button", { id: `control-${id}`, type: "button" });
  element.addEventListener("click", () => {
    if (element.ariaDisabled !== "true") act(id, "");
  });
  return {
    element,
    update(control): void {
      setText(element, control.label);
      // Unlike disabled, aria-disabled lets a button keep the focus.
      Object.assign(element, { title: control.help, ariaDisabled: String(control.disabled) });
      if (group === "zoom" && id !== "fullscreen") element.ariaLabel = control.help;
      if (id.startsWith("tool-")) element.ariaPressed = String(control.primary);
      element.classList.toggle("primary", control.primary);
      element.classList.toggle("wide", control.wide);
    },
  };
}

/** Wraps an input with its label. The help line is its tooltip and its description. */
function labelled(control: Control, input: HTMLInputElement | HTMLSelectElement, update: (control: Control) => void, ...extra: Node[]): Widget {
  input.id = `control-${control.id}`;
  const label = make("label", { htmlFor: input.id });
  const element = make("div", { className: `${control.kind} of-${control.id}` }, label, ...extra, input);
  return {
    element,
    update(now): void {
      setText(label, now.label);
      element.title = input.title = now.help;
      input.disabled = now.disabled;
      update(now);
    },
  };
}

function toggle(control: Control, act: Act): Widget {
  const input = make("input", { type: "checkbox" });
  input.addEventListener("change", () => { act(control.id, String(input.checked)); });
  return labelled(control, input, (now) => (input.checked = now.value === "true"));
}

function slider(control: Control, act: Act): Widget {
  const input = make("input", { type: "range", min: "0" });
  const reading = make("span", { className: "reading", ariaHidden: "true" });
  let stops = control.options ?? [];
  input.addEventListener("input", () => { act(control.id, stops[input.valueAsNumber]?.value ?? ""); });
  return labelled(control, input, (now) => {
    stops = now.options ?? [];
    Object.assign(input, { max: String(stops.length - 1), value: String(now.stop), ariaValueText: now.reading });
    input.style.setProperty("--filled", String(now.stop / Math.max(stops.length - 1, 1)));
    setText(reading, now.reading);
  }, reading);
}

function select(control: Control, act: Act): Widget {
  const input = make("select");
  let listed = "";
  input.addEventListener("change", () => { act(control.id, input.value); });
  return labelled(control, input, ({ options = [], value }) => {
    if (listed !== JSON.stringify(options)) input.replaceChildren(...options.map((o) => new Option(o.label, o.value)));
    listed = JSON.stringify(options);
    if (input.value !== value) input.value = value;
  });
}

function field(control: Control, act: Act): Widget {
  const input = make("input", { type: "text", autocomplete: "off", spellcheck: false });
  let shown: string | undefined;
  let sent = "";
  const send = (): void => { act(control.id, (sent = input.value)); };
  input.addEventListener("keydown", (event) => {
    if (event.key === "Enter") send();
  });
  input.addEventListener("change", () => {
    if (input.value !== sent) send();
  });
  return labelled(control, input, (now) => {
    // What the user is typing stays until the value itself changes.
    if (now.value !== shown) input.value = shown = sent = now.value;
  });
}

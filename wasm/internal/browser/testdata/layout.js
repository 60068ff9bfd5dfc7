// Lists what overflows or is clipped in the page as it stands.
(() => {
  const faults = [];
  const name = (element) => element.id || `${element.localName} "${element.textContent.slice(0, 30)}"`;
  const page = document.documentElement;
  if (page.scrollWidth > page.clientWidth) faults.push("the page scrolls sideways");
  if (page.dataset.ui !== "full" && page.scrollHeight > page.clientHeight) faults.push("an embed scrolls");

  const stage = document.getElementById("stage").getBoundingClientRect();
  if (stage.width < 0.55 * innerWidth || stage.height < 0.4 * innerHeight) faults.push(`the stage is ${stage.width} by ${stage.height}`);
  for (const region of document.querySelectorAll("#viewport, #zoom, #charts > *")) {
    const box = region.getBoundingClientRect();
    if (box.width > 0 && (box.right > stage.right + 1 || box.bottom > stage.bottom + 1)) faults.push(`${name(region)} leaves the stage`);
  }

  const pen = document.createElement("canvas").getContext("2d");
  for (const element of document.querySelectorAll("button, select, input, summary, dialog, #dialog-body, #panel, #card, #bar, .reading")) {
    const box = element.getBoundingClientRect();
    if (!element.checkVisibility() || box.width <= 1) continue;
    if (box.left < 0 || box.right > page.clientWidth + 0.5) faults.push(`${name(element)} leaves the page`);
    if (element.localName === "select") {
      const style = getComputedStyle(element);
      const arrow = style.appearance === "none" ? 0 : 16;
      pen.font = style.font;
      const room = element.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight) - arrow;
      for (const { text } of element.options) if (pen.measureText(text).width > room) faults.push(`${name(element)} clips "${text}"`);
    } else if (element.localName !== "input" && element.scrollWidth > element.clientWidth + 1) {
      faults.push(`${name(element)} is clipped`);
    }
  }
  return faults;
})();

// Lists what overflows, is clipped or is covered in the page as it stands.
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

  const underCard = page.hasAttribute("data-card") && innerWidth < 600;
  if (!underCard && (stage.top + scrollY) % 4 !== 0) faults.push(`the stage begins at ${stage.top + scrollY}, between pixels at a ratio of 1.25`);

  // The title is between the top of the stage and the network.
  const [notice, network] = ["notice", "viewport"].map((id) => document.getElementById(id).getBoundingClientRect());
  if (notice.height > 0 && notice.top < network.top && notice.bottom > stage.top) faults.push("a notice covers the title");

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

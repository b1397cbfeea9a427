// Contrast takes most of axe's time, since it measures each of the thousands of letters in a page's formulas.
// It is measured on a few texts of each look; every other rule sees the whole page.
async () => {
  const FEW = 2;
  const counts = new Map();

  function sample(element, behind) {
    const style = getComputedStyle(element);
    const paint = [style.backgroundColor, style.backgroundImage, style.opacity].join();
    const layers = paint === "rgba(0, 0, 0, 0),none,1" ? behind : `${behind} ${paint}`;
    const text = [...element.childNodes].map((node) => (node.nodeType === Node.TEXT_NODE ? node.data.trim() : "")).join("");
    if (element.matches("input, select, textarea")) {
      element.dataset.sampled = "";
    } else if (text && element.checkVisibility({ visibilityProperty: true })) {
      // axe passes no verdict on a single letter or a sign, so these cannot stand for words.
      const isWord = /[a-z0-9]{2}/i.test(text);
      const look = [element.localName, element.classList, layers, style.color, style.fontSize, style.fontWeight, isWord].join();
      counts.set(look, (counts.get(look) ?? 0) + 1);
      if (counts.get(look) <= FEW) element.dataset.sampled = "";
    }
    for (const child of element.children) sample(child, layers);
  }

  sample(document.body, "");
  axe.configure({ rules: [{ id: "color-contrast", selector: "[data-sampled]" }] });
  // A rule's impact is fixed, so the lesser ones need not run.
  const lesser = axe._audit.rules.filter((rule) => ["minor", "moderate"].includes(rule.impact));
  const rules = Object.fromEntries(lesser.map((rule) => [rule.id, { enabled: false }]));
  const { violations } = await axe.run({ rules, resultTypes: ["violations"], selectors: false });
  return violations
    .filter((each) => ["serious", "critical"].includes(each.impact))
    .map((each) => [each.id, each.nodes[0].html]);
}

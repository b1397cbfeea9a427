// Contrast takes most of axe's time. It never fails a text of one letter, and a page's formulas have thousands of those.
async () => {
  for (const element of document.querySelectorAll("math *")) {
    if (!element.firstElementChild && element.textContent.trim().length === 1) element.dataset.letter = "";
  }
  axe.configure({ rules: [{ id: "color-contrast", selector: "*:not([data-letter])" }] });
  // A rule's impact is fixed, so the lesser ones need not run.
  const lesser = axe._audit.rules.filter((rule) => ["minor", "moderate"].includes(rule.impact));
  const rules = Object.fromEntries(lesser.map((rule) => [rule.id, { enabled: false }]));
  const { violations } = await axe.run({ rules, resultTypes: ["violations"], selectors: false });
  return violations
    .filter((each) => ["serious", "critical"].includes(each.impact))
    .map((each) => [each.id, each.nodes[0].html]);
}

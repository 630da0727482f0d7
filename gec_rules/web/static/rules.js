// The rule browser.

import { ask, byId, capitalised, counted, element, percent, showProblem } from "./page.js";

let latest = 0;

// Only the words that differ are struck out.
function example({ wrong, right }) {
  const before = wrong.split(" "), after = right.split(" "), head = [], tail = [];
  while (before.length && before[0] === after[0]) head.push((after.shift(), before.shift()));
  while (before.length && before.at(-1) === after.at(-1)) tail.unshift((after.pop(), before.pop()));
  const marked = (name, words) => (words.length ? element(name, {}, words.join(" ")) : "");
  return element(
    "p", { className: "example" },
    `${head.join(" ")} `, marked("del", before), marked("ins", after), ` ${tail.join(" ")}`.replace(/ ([.,?!])/g, "$1"),
  );
}

function item(rule, typeNames) {
  const facts = [
    capitalised(typeNames[rule.type] ?? rule.type),
    `confidence ${percent(rule.confidence)}`,
    ...(rule.accepted || rule.rejected ? [`${rule.accepted} accepted, ${rule.rejected} rejected`] : []),
  ];
  return element(
    "li", { value: rule.rank },
    element("h3", {}, rule.name), element("small", {}, facts.join(" · ")),
    element("p", {}, rule.reason), ...rule.examples.map(example),
  );
}

export async function showRules(typeNames, offset = 0) {
  const ticket = ++latest;
  try {
    const found = await ask(`rules?${new URLSearchParams({ q: byId("search").value, offset })}`);
    if (ticket !== latest) return;
    const list = byId("rules");
    if (!offset) list.replaceChildren();
    list.append(...found.rules.map((rule) => item(rule, typeNames)));
    byId("found").textContent = found.total
      ? `${counted(found.total, "rule")}, by rank. Accepting a suggestion raises its rule, and rejecting lowers it.`
      : "No rule has all of these words.";
    byId("more").hidden = list.children.length >= found.total;
    byId("more").onclick = () => showRules(typeNames, list.children.length);
  } catch (error) {
    showProblem(error.message);
  }
}

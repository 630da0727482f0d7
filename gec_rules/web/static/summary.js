// Beside the text: the counts by type, and what a check does and does not cover.

import { byId, counted, element } from "./page.js";
import { typeName } from "./wording.js";

const NEVER_CHECKED = ["meaning", "style", "most choices of words", "anything that depends on another sentence"];
const listed = (items) => items.join(items.some((item) => item.includes(",")) ? "; " : ", ");

// `filter` is called with the type to show alone, or with null.
export function drawTypes(marks, shownType, typeNames, filter) {
  const counts = new Map(Object.keys(typeNames).map((type) => [type, 0]));
  for (const { type } of marks) counts.set(type, (counts.get(type) ?? 0) + 1);
  const list = byId("types"), focused = list.contains(document.activeElement) && document.activeElement.dataset.type;
  const buttons = [...counts].filter(([, count]) => count).map(([type, count]) => {
    const isShown = type === shownType;
    const button = element(
      "button", { ariaPressed: String(isShown), onclick: () => filter(isShown ? null : type) },
      `${typeName(type, typeNames)} `, element("b", {}, count),
    );
    button.dataset.type = type;
    return button;
  });
  list.replaceChildren(...buttons);
  buttons.find((button) => button.dataset.type === focused)?.focus({ preventScroll: true });
}

export function drawCoverage(status, hiddenByVotes) {
  const names = (types) => types.map((type) => status.types[type]);
  const others = Object.keys(status.types).filter((type) => type !== "Phrase" && !status.checked.includes(type));
  const line = (label, items) => element("p", {}, element("b", {}, label), ` ${listed(items) || "nothing"}.`);
  byId("coverage").replaceChildren(
    line("Checked:", names(status.checked)),
    line("Not checked:", [...names(others), ...NEVER_CHECKED]),
    element(
      "p", {},
      "Many errors are missed, even of the kinds that are checked. Move the slider towards All for less certain suggestions.",
      hiddenByVotes ? ` Votes hold back ${counted(hiddenByVotes, "suggestion")}.` : "",
    ),
  );
}

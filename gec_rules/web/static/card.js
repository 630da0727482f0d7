// The card of the selected mark: its fix, the runners-up and the reason.

import { byId, capitalised, element, percent } from "./page.js";
import { reasonsOf, shown, spoken, typeName } from "./wording.js";

const MARGIN = 8;
const card = byId("card");

// `choose` is called with the runner-up that the reader takes.
export function drawCard(mark, marks, draft, typeNames, choose) {
  const hadFocus = card.contains(document.activeElement), alternatives = byId("alternatives");
  const focusedChoice = [...alternatives.children].indexOf(document.activeElement);
  card.hidden = !mark;
  if (mark) {
    const letters = [...draft.text], parts = [mark, ...(mark.changes ?? [])];
    card.dataset.type = mark.type;
    byId("kind").textContent = typeName(mark.type, typeNames);
    byId("place").textContent = `${marks.indexOf(mark) + 1} of ${marks.length}`;
    byId("change").replaceChildren(...(mark.changes ? shown(mark, letters) : [spoken(mark, letters)]));
    byId("reason").textContent = reasonsOf(mark);
    const grounds = new Set(parts.flatMap((part) => part.grounds ?? []));
    if (mark.by_votes) grounds.add("Shown only because of earlier votes.");
    byId("grounds").replaceChildren(...[...grounds].map((own) => element("li", {}, capitalised(own))));
    byId("verdicts").hidden = !mark.changes;
    byId("accept").ariaLabel = `Accept: ${spoken(mark, letters)}`;
    byId("add-word").hidden = !mark.unknown_word;
    const choices = (mark.alternatives ?? []).map((own) =>
      element("button", { ariaLabel: `Instead, ${spoken(own, letters)}`, title: reasonsOf(own), onclick: () => choose(own) }, ...shown(own, letters)),
    );
    alternatives.replaceChildren(...(choices.length ? [element("small", {}, "Or"), ...choices] : []));
    byId("workings").replaceChildren(...(byId("why").open ? workings(mark, parts, draft.trees[mark.tree]) : []));
  }
  // The focus must not fall to the text box, where the next key would be typed.
  if (hadFocus && !(card.contains(document.activeElement) && document.activeElement.offsetParent)) {
    (!mark ? byId("sheet") : (alternatives.children[focusedChoice] ?? firstControl())).focus({ preventScroll: true });
  }
}

export const firstControl = () => (byId("verdicts").hidden ? byId("why").firstElementChild : byId("accept"));

// Under the mark's last line, and within the sheet.
export function placeCard(nodes) {
  const sheet = byId("sheet").getBoundingClientRect(), line = [...nodes.at(-1).getClientRects()].at(-1);
  if (!line) return;
  const left = Math.min(line.left - sheet.left - 2 * MARGIN, sheet.width - card.offsetWidth - MARGIN);
  Object.assign(card.style, { left: `${Math.max(MARGIN, left)}px`, top: `${line.bottom - sheet.top + MARGIN}px` });
}

function workings(mark, parts, tree) {
  const row = (name, ...values) => (values.length ? [element("dt", {}, name), element("dd", {}, ...values)] : []);
  const link = (rule) => element("a", { href: `#rules/${encodeURIComponent(rule)}` }, rule);
  const rules = [...new Set(parts.map((part) => part.rule))];
  const unworded = parts.filter((part) => !part.grounds?.length).flatMap((part) => part.evidence ?? []);
  const evidence = new Set(unworded.map((own) => `${own.ngram} (+${own.weight})`));
  const [sure, doubt] = [percent(mark.confidence), percent(mark.doubt)];
  const rows = mark.changes
    ? [
        ...row("Rule", ...rules.map(link)),
        ...row("Confidence", sure === doubt ? sure : `${doubt} that something is wrong, ${sure} in this fix`),
        ...row("Evidence", ...[...evidence].map((own) => element("code", {}, own))),
      ]
    : row("Found by", mark.rule);
  const picture = drawTree(tree.words, tree.tags, tree.heads, tree.labels);
  return [element("dl", {}, ...rows), element("div", { className: "tree-box", tabIndex: 0 }, picture)];
}

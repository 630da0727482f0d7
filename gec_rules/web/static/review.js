// Drawing the text with its marks, and the card of the selected one. A mark is a suggestion or an unusual span.

import { byId, capitalised, element, percent } from "./page.js";

export const placeOf = (mark) => mark.key?.at ?? mark.start;

// In reading order. An unusual span that touches a suggestion, or an earlier span, adds nothing to it.
export function marksOf(draft) {
  const taken = draft.suggestions.flatMap((own) => own.changes);
  const unusual = draft.unusual.filter((span) => {
    const isFree = taken.every((other) => other.start !== span.start && (other.end <= span.start || other.start >= span.end));
    if (isFree) taken.push(span);
    return isFree;
  });
  return [...draft.suggestions, ...unusual].sort((one, other) => placeOf(one) - placeOf(other));
}

function oldAndNew(change) {
  const [old, fresh] = [change.old.trim(), change.new.trim()];
  return [old && element("del", {}, old), fresh && element("ins", {}, fresh)];
}

// Returns each mark's elements.
export function drawReview(text, marks, select) {
  const letters = [...text], nodes = new Map(marks.map((mark) => [mark, []]));
  const pieces = marks.flatMap((mark) => (mark.changes ?? [mark]).map((span) => ({ mark, span })));
  const drawn = new DocumentFragment();
  let position = 0;
  for (const { mark, span } of pieces.sort((one, other) => one.span.start - other.span.start)) {
    const words = letters.slice(span.start, span.end).join(""), spaced = span.new || words;
    const node = mark.changes
      ? element("span", { className: "mark" }, ...oldAndNew(span))
      : element("span", { className: "mark unusual" }, words);
    Object.assign(node, { role: "button", title: span.reason, onclick: () => select(mark) });
    nodes.get(mark).push(node);
    drawn.append(letters.slice(position, span.start).join(""), spaced.match(/^\s*/)[0], node, spaced.match(/\s*$/)[0]);
    position = span.end;
  }
  byId("review").replaceChildren(drawn, letters.slice(position).join(""));
  return nodes;
}

export function drawCard(mark, draft, typeNames) {
  byId("card").hidden = !mark;
  if (!mark) return;
  byId("accept").hidden = byId("reject").hidden = !mark.changes;
  const kind = mark.changes ? capitalised(typeNames[mark.type] ?? mark.type) : "Unusual wording";
  const words = mark.changes
    ? mark.changes.flatMap((change, at) => [at ? " … " : "", ...oldAndNew(change)])
    : [[...draft.text].slice(mark.start, mark.end).join("")];
  byId("change").replaceChildren(element("small", {}, kind), ...words);
  const parts = [mark, ...(mark.changes ?? [])];
  byId("reason").textContent = [...new Set(parts.map((part) => capitalised(part.reason)))].join(" ");
  byId("grounds").replaceChildren(...(byId("why").open ? grounds(mark, parts, draft.trees[mark.tree]) : []));
}

function grounds(mark, parts, tree) {
  const row = (name, ...values) => [element("dt", {}, name), element("dd", {}, ...values)];
  const link = (rule) => element("a", { href: `#rules/${encodeURIComponent(rule)}` }, rule);
  const rules = [...new Set(parts.map((part) => part.rule))];
  const evidence = new Set(parts.flatMap((part) => part.evidence ?? []).map((own) => `${own.ngram} (+${own.weight})`));
  const rows = mark.changes
    ? [
        ...row("Rule", ...rules.map(link)),
        ...row("Confidence", percent(mark.confidence)),
        ...row("Evidence", ...(evidence.size ? [...evidence].map((own) => element("code", {}, own)) : ["The rule alone"])),
      ]
    : row("Found by", mark.rule);
  const picture = drawTree(tree.words, tree.tags, tree.heads, tree.labels);
  return [element("dl", {}, ...rows), element("div", { className: "tree-box", tabIndex: 0 }, picture)];
}

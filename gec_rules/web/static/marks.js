// The marks under the text. A mark is a suggestion or an unusual span.

import { byId, element } from "./page.js";
import { spoken, typeName } from "./wording.js";

export const spansOf = (mark) => mark.changes ?? [mark];
export const placeOf = (mark) => spansOf(mark)[0].start;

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

// A deleted word takes a space with it, which is not worth underlining.
function withoutSpaces({ start, end }, letters) {
  const text = letters.slice(start, end).join("");
  return text.trim() ? { start: start + text.search(/\S/), end: end - text.match(/\s*$/)[0].length } : { start, end };
}

// Returns each mark's elements. A screen reader finds a button for each mark, and not the text over again.
export function drawMarks(text, marks, typeNames, enter) {
  const letters = [...text], nodes = new Map(marks.map((mark) => [mark, []]));
  const pieces = marks.flatMap((mark) => spansOf(mark).map((span) => ({ mark, ...withoutSpaces(span, letters) })));
  const plain = (start, end) => element("span", { ariaHidden: "true" }, letters.slice(start, end).join(""));
  const drawn = new DocumentFragment();
  let position = 0;
  for (const { mark, start, end } of pieces.sort((one, other) => one.start - other.start || one.end - other.end)) {
    const node = element("span", { className: start < end ? "mark" : "mark gap" }, letters.slice(start, end).join(""));
    const ariaLabel = `${typeName(mark.type, typeNames)}: ${spoken(mark, letters)}`;
    Object.assign(node, nodes.get(mark).length ? { ariaHidden: "true" } : { role: "button", ariaLabel, onclick: () => enter(mark) });
    node.dataset.type = mark.type;
    nodes.get(mark).push(node);
    drawn.append(plain(position, start), node);
    position = end;
  }
  byId("marks").replaceChildren(drawn, plain(position));
  return nodes;
}

// The mark under a pointer. The text box lies on top, so the event's own target will not do.
export function markAt({ clientX, clientY }, nodes) {
  const found = document.elementsFromPoint(clientX, clientY).find((node) => node.matches(".mark"));
  return found && [...nodes.keys()].find((mark) => nodes.get(mark).includes(found));
}

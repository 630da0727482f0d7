// A mark's type and its changes, as they are shown and as they are read aloud.

import { capitalised, element } from "./page.js";

const CONTEXT_LETTERS = 30;

export const typeName = (type, names) => capitalised(names[type] ?? (type === "Unusual" ? "unusual wording" : type));
export const reasonsOf = (mark) => [...new Set([mark, ...(mark.changes ?? [])].map((part) => capitalised(part.reason)))].join(" ");

// The words on either side, where the change alone would not show its place: a comma, or an added word.
function contextOf(change, letters) {
  const before = letters.slice(Math.max(0, change.start - CONTEXT_LETTERS), change.start).join("");
  const after = letters.slice(change.end, change.end + CONTEXT_LETTERS).join("");
  return [change.old, change.new].every((own) => /\p{L}/u.test(own))
    ? [before.match(/[\p{L}'’]*$/u)[0], after.match(/^[\p{L}'’]*/u)[0]]
    : [before.match(/(\S+ ?)?$/)[0], after.match(/^( ?\S+)?/)[0]];
}

export function shown(remedy, letters) {
  const isNear = (one, next) => one && next && next.start - one.end <= CONTEXT_LETTERS;
  return remedy.changes.flatMap((change, at, all) => {
    const [before, after] = contextOf(change, letters), spaced = (change.new || change.old).replace(/\s+/g, " ");
    const [left, right] = spaced.trim() ? [spaced.match(/^ ?/)[0], spaced.match(/ ?$/)[0]] : ["", ""];
    const part = (name, text) => text && element(name, {}, text.trim().replace(/\s+/g, " ") || "␣");
    const lead = isNear(all[at - 1], change) ? letters.slice(all[at - 1].end, change.start).join("") : `${at ? " … " : ""}${before}`;
    const rest = isNear(change, all[at + 1]) ? "" : after;
    return [lead.replace(/\s+/g, " ") + left, part("del", change.old), part("ins", change.new), right + rest];
  });
}

export function spoken(mark, letters) {
  if (!mark.changes) return `“${letters.slice(mark.start, mark.end).join("")}”`;
  const phrases = mark.changes.map((change) => {
    const [before, after] = contextOf(change, letters), [old, fresh] = [change.old.trim(), change.new.trim()];
    if (!old && fresh) return `add “${fresh}” ${before ? `after “${before.trim()}”` : `before “${after.trim()}”`}`;
    if (old && !fresh) return `remove “${old}”`;
    return `change “${(before + change.old + after).trim()}” to “${(before + change.new + after).trim()}”`;
  });
  return phrases.join(", and ");
}

// A draft is a text, the keys of the suggestions that were turned down, and the marks that are on show.
// Drafts never change, so undoing is going back to an earlier one. Offsets count code points, as the API's do.

export const lengthOf = (text) => [...text].length;
export const draftOf = (text, rejected = []) => ({ text, rejected, suggestions: [], unusual: [], trees: [] });

// The draft after some changes, which are in the text's order.
function changed(draft, changes) {
  const letters = [...draft.text];
  const pieces = changes.map((change, at) => letters.slice(changes[at - 1]?.end ?? 0, change.start).join("") + change.new);
  const text = pieces.join("") + letters.slice(changes.at(-1).end).join("");
  return { ...changes.reduceRight(withMarksMoved, draft), text };
}

// What a change touches is dropped, and what follows it moves along.
function withMarksMoved(draft, { start, end, new: text }) {
  const growth = lengthOf(text) - (end - start);
  const shift = (at) => (at >= end ? growth : 0);
  const isClear = (span) => span.start >= end || span.end <= start;
  const movedSpan = (span) => ({ ...span, start: span.start + shift(span.start), end: span.end + shift(span.start) });
  const movedKey = (key) => ({ ...key, at: key.at + shift(key.at) });
  return {
    ...draft,
    rejected: draft.rejected.filter((key) => key.at < start || key.at >= end).map(movedKey),
    suggestions: draft.suggestions
      .filter((own) => own.changes.every(isClear))
      .map((own) => ({ ...own, key: movedKey(own.key), changes: own.changes.map(movedSpan) })),
    unusual: draft.unusual.filter(isClear).map(movedSpan),
  };
}

const without = (draft, chosen) => ({ ...draft, suggestions: draft.suggestions.filter((own) => !chosen.includes(own)) });

export function accepted(draft, chosen) {
  const changes = chosen.flatMap((own) => own.changes).sort((one, other) => one.start - other.start);
  const next = changed(without(draft, chosen), changes);
  // The next check must not offer to put the old words back.
  const reversals = chosen.map(({ key }) => ({
    at: changes
      .filter((change) => change.start < key.at && change.end <= key.at)
      .reduce((at, change) => at + lengthOf(change.new) - (change.end - change.start), key.at),
    old: key.new,
    new: key.old,
  }));
  return { ...next, rejected: [...next.rejected, ...reversals] };
}

export function rejected(draft, chosen) {
  return { ...without(draft, chosen), rejected: [...draft.rejected, ...chosen.map((own) => own.key)] };
}

// The caret stands at the end of what was typed, which settles where a repeated letter went in.
export function typed(draft, text, caret) {
  const before = [...draft.text], after = [...text];
  const longestTail = Math.min(before.length, lengthOf(text.slice(caret)));
  let head = 0, tail = 0;
  while (tail < longestTail && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  while (head < Math.min(before.length, after.length) - tail && before[head] === after[head]) head++;
  const inserted = after.slice(head, after.length - tail).join("");
  return changed(draft, [{ start: head, end: before.length - tail, new: inserted }]);
}

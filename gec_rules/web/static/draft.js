// A draft is a text, the keys of the suggestions that were turned down, the changes that were made, and the
// marks on show. Drafts never change, so undoing is going back to an earlier one.
// Offsets count code points, as the API's do.

export const lengthOf = (text) => [...text].length;
export const draftOf = (text, rejected = [], made = []) => ({ text, rejected, made, suggestions: [], unusual: [], trees: [] });
const byStart = (one, other) => one.start - other.start || one.end - other.end;

// Some letters from `start` on, with changes that are in order.
function spliced(letters, changes, start = 0, end = letters.length) {
  const pieces = changes.map((change, at) => letters.slice(changes[at - 1]?.end ?? start, change.start).join("") + change.new);
  return pieces.join("") + letters.slice(changes.at(-1)?.end ?? start, end).join("");
}

// What the change touches is dropped, and what follows it moves along.
function withMarksMoved(draft, { start, end, new: text }) {
  const growth = lengthOf(text) - (end - start);
  const shift = (at) => (at >= end ? growth : 0);
  const isClear = (span) => span.start >= end || span.end <= start;
  const movedSpan = (span) => ({ ...span, start: span.start + shift(span.start), end: span.end + shift(span.start) });
  const movedKey = (key) => ({ ...key, at: key.at + shift(key.at) });
  const movedRemedies = (remedies) =>
    remedies
      .filter((own) => own.changes.every(isClear))
      .map((own) => ({
        ...own, key: movedKey(own.key), changes: own.changes.map(movedSpan), alternatives: movedRemedies(own.alternatives ?? []),
      }));
  return {
    ...draft,
    rejected: draft.rejected.filter((key) => key.at < start || key.at >= end).map(movedKey),
    made: draft.made.filter(isClear).map(movedSpan),
    suggestions: movedRemedies(draft.suggestions),
    unusual: draft.unusual.filter(isClear).map(movedSpan),
  };
}

// An entry of `made` is a span of the text and the `old` words that stood there.
// A change to words that were changed before joins that earlier entry. `letters` is changed in place.
function recorded(draft, change, letters) {
  const earlier = draft.made.filter((own) => own.start < change.end && change.start < own.end);
  const start = Math.min(change.start, earlier[0]?.start ?? Infinity), end = Math.max(change.end, earlier.at(-1)?.end ?? 0);
  const entry = {
    start,
    end: end + lengthOf(change.new) - (change.end - change.start),
    old: spliced(letters, earlier.map((own) => ({ ...own, new: own.old })), start, end),
    type: change.type,
    reason: [...new Set([...earlier, change].map((own) => own.reason))].join(" "),
  };
  const next = withMarksMoved(draft, change);
  const place = draft.made.filter((own) => own.end <= change.start && own.start < change.end).length;
  letters.splice(change.start, change.end - change.start, ...change.new);
  return { ...next, made: next.made.toSpliced(place, 0, entry) };
}

const without = (draft, chosen) => ({ ...draft, suggestions: draft.suggestions.filter((own) => !chosen.includes(own)) });

// `remedies` are the chosen suggestions themselves, or a runner-up.
export function accepted(draft, chosen, remedies = chosen) {
  const letters = [...draft.text], changes = remedies.flatMap((own) => own.changes).sort(byStart);
  const next = changes.reduceRight((own, change) => recorded(own, change, letters), without(draft, chosen));
  // The next check must not offer to put the old words back.
  const reversals = remedies.map(({ key }) => ({
    at: changes
      .filter((change) => change.start < key.at && change.end <= key.at)
      .reduce((at, change) => at + lengthOf(change.new) - (change.end - change.start), key.at),
    old: key.new,
    new: key.old,
  }));
  return { ...next, text: letters.join(""), rejected: [...next.rejected, ...reversals] };
}

// The runners-up were on the card, so they are turned down too.
export function rejected(draft, chosen) {
  const keys = chosen.flatMap((own) => [own, ...own.alternatives]).map((own) => own.key);
  return { ...without(draft, chosen), rejected: [...draft.rejected, ...keys] };
}

// The caret stands at the end of what was typed, which settles where a repeated letter went in.
export function typed(draft, text, caret) {
  const before = [...draft.text], after = [...text];
  const longestTail = Math.min(before.length, lengthOf(text.slice(caret)));
  let head = 0, tail = 0;
  while (tail < longestTail && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  while (head < Math.min(before.length, after.length) - tail && before[head] === after[head]) head++;
  const inserted = after.slice(head, after.length - tail).join("");
  return { ...withMarksMoved(draft, { start: head, end: before.length - tail, new: inserted }), text };
}

// The text as its writer wrote it, with the accepted changes and some open suggestions as changes to that.
export function markedUp(draft, open) {
  const { text, made } = accepted(draft, open), letters = [...text];
  let growth = 0;
  const changes = made.map(({ start, end, old, type, reason }) => {
    const change = { start: start - growth, end: start - growth + lengthOf(old), new: letters.slice(start, end).join(""), type, reason };
    growth += end - start - lengthOf(old);
    return change;
  });
  return {
    text: spliced(letters, made.map((own) => ({ ...own, new: own.old }))),
    changes: changes.filter((change, at) => change.new !== made[at].old),
  };
}

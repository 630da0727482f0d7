// Undo and redo. The browser's own would be lost each time that a suggestion is accepted.

import { loadWords, saveWords } from "./storage.js";
import { castVotes } from "./votes.js";

const MOST_UNDOS = 200;
// A step is the state to go to, with the votes that were cast and the word that was added on the way.
export const past = [], future = [];

function apply({ votes, word }, undo) {
  castVotes(votes, undo);
  if (word) saveWords(undo ? loadWords().filter((own) => own !== word) : [...loadWords(), word]);
}

export function remember(state, { votes = [], word = null } = {}) {
  past.push({ state, votes, word });
  past.splice(0, past.length - MOST_UNDOS);
  future.length = 0;
  apply({ votes, word }, false);
}

// The state to go to, if there is one.
export function travel(from, to, state) {
  const step = from.pop();
  if (!step) return null;
  to.push({ ...step, state });
  apply(step, from === past);
  return step.state;
}

// Once votes are reset, undoing must not take them back a second time.
export function forgetVotes(rule) {
  for (const step of past) step.votes = step.votes.filter((vote) => rule && vote.rule !== rule);
}

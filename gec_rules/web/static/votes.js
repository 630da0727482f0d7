// Casting votes, showing what they have changed, and resetting them.

import { ask, byId, counted, element, entry, showProblem } from "./page.js";

const panel = byId("votes");
let queue = Promise.resolve(), tallies = [];

function send(...request) {
  queue = queue.then(() => ask(...request)).catch((error) => showProblem(`your feedback was not saved: ${error.message}`));
}

export const votesSent = () => queue;
export const castVotes = (votes, undo = false) => votes.length && send("feedback", { votes, undo });
export const resetVotes = (rule) => send(rule ? `feedback?${new URLSearchParams({ rule })}` : "feedback", undefined, "DELETE");

// Others may vote on this server too, so the counts are asked for with each check.
export async function loadVotes() {
  tallies = await ask("feedback");
}

export function drawVotes(added, hidden, reset) {
  const total = tallies.reduce((sum, own) => sum + own.accepted + own.rejected, 0);
  const effects = [added && `${added} more shown`, hidden && `${hidden} hidden`].filter(Boolean);
  panel.hidden = !total;
  panel.querySelector("summary").textContent = `${counted(total, "vote")}: ${effects.join(", ") || "no change"} here`;
  const rows = tallies.map(({ rule, accepted, rejected, odds_factor }) =>
    entry([rule, element("small", {}, `${accepted} accepted, ${rejected} rejected: odds\u00a0×${odds_factor}`)], "Reset", rule, () => reset(rule)),
  );
  panel.querySelector("ul").replaceChildren(...rows);
}

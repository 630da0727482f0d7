// The editor: its state, and what each control does to it.

import { accepted, draftOf, lengthOf, rejected, typed } from "./draft.js";
import { ask, byId, counted, element, percent, showProblem } from "./page.js";
import { drawCard, drawReview, marksOf, placeOf } from "./review.js";
import { showRules } from "./rules.js";
import { load, save } from "./storage.js";

const CHECK_DELAY = 300, TYPING_PAUSE = 1500, MOST_UNDOS = 200;
const EXAMPLE = `Learning a language takes a long time. My sister has studied English for five year, and she can speaks it well.

She says that one of the best way to learn is reading. There is many books in our library, and they give us a lot of informations. I am interested on history, so I read for a hour every day.`;

const box = byId("text"), saved = load();
const past = [], future = []; // steps: the draft to go to, and the votes that were cast on the way
let draft = draftOf(saved.text, saved.rejected);
let { file = { name: "essay", lineEnd: "\n" }, minConfidence = null } = saved;
let status = null, marks = [], nodes = new Map(), selected = null;
let cursor = 0; // the selected mark is the first from this offset on
let latestCheck = 0, isChecked = false, timer, lastTyped = -Infinity;
let votesSent = Promise.resolve();

const typeNames = () => status?.types ?? {};

function draw() {
  if (box.value !== draft.text) box.value = draft.text;
  const isEmpty = !draft.text.trim(), count = draft.suggestions.length;
  marks = marksOf(draft);
  nodes = drawReview(draft.text, marks, select);
  byId("review").hidden = byId("copy").disabled = byId("download").disabled = isEmpty;
  byId("review").ariaBusy = String(!isChecked);
  byId("empty").hidden = !isEmpty;
  byId("count").textContent = count ? counted(count, "suggestion") : isChecked && !isEmpty ? "No suggestions" : "Suggestions";
  byId("size").textContent = counted(draft.text.match(/\S+/g)?.length ?? 0, "word");
  byId("accept-all").disabled = byId("reject-all").disabled = !count;
  byId("undo").disabled = !past.length;
  byId("redo").disabled = !future.length;
  drawSelection();
}

function drawSelection() {
  selected = marks.find((mark) => placeOf(mark) >= cursor) ?? marks[0];
  for (const [mark, own] of nodes) for (const node of own) node.classList.toggle("selected", mark === selected);
  drawCard(selected, draft, typeNames());
}

function select(mark) {
  if (!mark) return;
  cursor = placeOf(mark);
  drawSelection();
  const [node] = nodes.get(selected), card = byId("card");
  const covered = getComputedStyle(card).position === "sticky" ? card.offsetHeight : 0;
  node.style.scrollMarginBlock = `1em ${covered + 24}px`;
  node.scrollIntoView({ block: "nearest" });
}

const move = (by) => select(marks.at((marks.indexOf(selected) + by) % marks.length));

async function check(ticket) {
  try {
    if (!status) {
      status = await ask("status");
      drawSlider();
    }
    await votesSent; // they change the ranks
    if (lengthOf(draft.text) > status.max_characters) {
      throw new Error(`only texts of up to ${counted(status.max_characters, "character")} can be checked.`);
    }
    const { text, rejected } = draft;
    const found = await ask("check", { text, rejected, min_confidence: minConfidence, unusual: byId("unusual").checked });
    if (ticket !== latestCheck) return;
    draft = { text, rejected, suggestions: found.suggestions, unusual: found.unusual, trees: found.trees };
    isChecked = true;
    if (found.warnings.length) showProblem(found.warnings.join(" "));
    draw();
  } catch (error) {
    if (ticket === latestCheck) showProblem(error.message);
  }
}

// Show a draft at once, with the marks that it still has, and ask for fresh ones.
function show(next, delay = 0) {
  draft = next;
  isChecked = false;
  const isSaved = save({ text: draft.text, rejected: draft.rejected, file, minConfidence, unusual: byId("unusual").checked });
  showProblem(isSaved ? "" : "this browser will not store the text, so download it before you reload.");
  byId("note").textContent = "";
  draw();
  clearTimeout(timer);
  timer = setTimeout(check, delay, ++latestCheck);
}

function sendVotes(votes, undo = false) {
  if (!votes.length) return;
  votesSent = votesSent
    .then(() => ask("feedback", { votes, undo }))
    .catch((error) => showProblem(`your feedback was not saved: ${error.message}`));
}

function remember(votes = []) {
  past.push({ draft, file, votes });
  past.splice(0, past.length - MOST_UNDOS);
  future.length = 0;
  lastTyped = -Infinity;
  sendVotes(votes);
}

function decide(verdict, chosen) {
  if (!chosen.length || !chosen[0]?.changes) return;
  remember(chosen.map(({ rule }) => ({ rule, verdict })));
  cursor = chosen[0].changes[0].start;
  show((verdict === "accepted" ? accepted : rejected)(draft, chosen));
  select(selected);
  if (!selected) byId("review").focus({ preventScroll: true }); // the card's buttons are gone
}

function travel(from, to) {
  const step = from.pop();
  if (!step) return;
  to.push({ draft, file, votes: step.votes });
  sendVotes(step.votes, from === past);
  file = step.file;
  lastTyped = -Infinity;
  const caret = step.draft.text.length - (box.value.length - box.selectionEnd);
  show(step.draft);
  box.setSelectionRange(Math.max(0, caret), Math.max(0, caret));
}

function replaceText(text, name) {
  remember();
  // A text box knows only one kind of line end; the file gets its own back when it is downloaded.
  file = { name, lineEnd: text.includes("\r\n") ? "\r\n" : "\n" };
  cursor = 0;
  show(draftOf(text.replace(/\r\n?/g, "\n")));
}

async function open(chosen) {
  if (!chosen) return;
  try {
    const { text, warning } = await ask("open", chosen);
    replaceText(text, chosen.name.replace(/\.[^.]*$/, ""));
    if (warning) showProblem(warning);
  } catch (error) {
    showProblem(`cannot open ${chosen.name}: ${error.message}`);
  }
  byId("file").value = ""; // so that the same file can be chosen again
}

async function copy() {
  try {
    await navigator.clipboard.writeText(draft.text);
  } catch {
    // Browsers keep the clipboard API from pages that come over plain HTTP from another machine.
    box.select();
    if (!document.execCommand("copy")) return showProblem("the browser would not copy; press Ctrl+C.");
  }
  byId("note").textContent = "· Copied";
}

function download() {
  const href = URL.createObjectURL(new Blob([draft.text.replaceAll("\n", file.lineEnd)], { type: "text/plain" }));
  element("a", { href, download: `${file.name}-corrected.txt` }).click();
  URL.revokeObjectURL(href);
}

function drawSlider() {
  const least = minConfidence ?? status.min_confidence, slider = byId("reach");
  slider.value = Math.round(100 * (1 - least));
  slider.title = slider.ariaValueText = `Suggestions with a confidence of at least ${percent(least)}`;
}

async function showPage() {
  const [page, keyword] = location.hash.slice(1).split("/"), isRules = page === "rules";
  byId("editor-page").hidden = isRules;
  byId("rules-page").hidden = !isRules;
  byId("to-editor").ariaCurrent = isRules ? null : "page";
  byId("to-rules").ariaCurrent = isRules ? "page" : null;
  if (!isRules) return;
  byId("search").value = new URLSearchParams(`q=${keyword ?? ""}`).get("q");
  await votesSent;
  showRules((status ?? (await ask("status").catch(() => null)))?.types ?? {});
}

const actions = {
  accept: () => decide("accepted", [selected]),
  reject: () => decide("rejected", [selected]),
  "accept-all": () => decide("accepted", draft.suggestions),
  "reject-all": () => decide("rejected", draft.suggestions),
  previous: () => move(-1),
  next: () => move(1),
  undo: () => travel(past, future),
  redo: () => travel(future, past),
  open: () => byId("file").click(),
  example: () => replaceText(EXAMPLE, "example"),
  copy,
  download,
};
const KEYS = {
  a: actions.accept, r: actions.reject, u: actions.undo, w: () => (byId("why").open = !byId("why").open),
  arrowleft: actions.previous, arrowright: actions.next,
};
const SHIFTED_KEYS = { a: actions["accept-all"], r: actions["reject-all"], u: actions.redo };

function actionFor(event) {
  const key = event.key.toLowerCase(), { target } = event;
  if (byId("editor-page").hidden || event.altKey || event.isComposing) return null;
  if (event.ctrlKey || event.metaKey) return { z: event.shiftKey ? actions.redo : actions.undo, y: actions.redo }[key];
  if (key === "escape") return () => (target === box ? byId("review") : box).focus();
  if (target === box || (key.startsWith("arrow") && target.matches("input, .tree-box"))) return null;
  return (event.shiftKey ? SHIFTED_KEYS : KEYS)[key];
}

for (const [id, action] of Object.entries(actions)) byId(id).onclick = action;
document.onkeydown = (event) => {
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  action();
};
box.oninput = (event) => {
  const isKeystroke = !/Paste|Drop|Cut/.test(event.inputType);
  if (!isKeystroke || event.timeStamp - lastTyped > TYPING_PAUSE) remember();
  if (isKeystroke) lastTyped = event.timeStamp;
  show(typed(draft, box.value, box.selectionEnd), CHECK_DELAY);
};
document.ondragover = document.ondrop = (event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  if (event.type === "drop") open(event.dataTransfer.files[0]);
};
byId("file").onchange = (event) => open(event.target.files[0]);
byId("reach").oninput = (event) => {
  minConfidence = (100 - event.target.value) / 100;
  drawSlider();
  show(draft, CHECK_DELAY / 4);
};
byId("unusual").checked = Boolean(saved.unusual);
byId("unusual").onchange = () => show(draft);
byId("why").ontoggle = () => select(selected);
byId("search").oninput = () => showRules(typeNames());
window.onhashchange = showPage;
show(draft);
showPage();

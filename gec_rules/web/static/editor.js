// The editor: its state, and what each control does to it.

import { drawCard, firstControl, placeCard } from "./card.js";
import { accepted, draftOf, lengthOf, markedUp, rejected, typed } from "./draft.js";
import { copy, downloadMarked, downloadText, fileNamed, opened } from "./files.js";
import { forgetVotes, future, past, remember, travel } from "./history.js";
import { drawMarks, markAt, marksOf, placeOf, spansOf } from "./marks.js";
import { ask, byId, counted, entry, percent, showProblem } from "./page.js";
import { showRules } from "./rules.js";
import { load, loadWords, save, saveWords } from "./storage.js";
import { drawCoverage, drawTypes } from "./summary.js";
import { drawVotes, loadVotes, resetVotes, votesSent } from "./votes.js";
import { reasonsOf, spoken, typeName } from "./wording.js";

const CHECK_DELAY = 300, TYPING_PAUSE = 1500;
const EXAMPLE = `Dear Ms Okafor,

Thank you for your letter. I am sorry that i didnt answer sooner. Last month I move to a new flat, and it took longer then I expected.

My sister has studied english for five year, and she can speaks it very good. She says that one of the best way to learn is reading. There is many books in our libary, and they give us a lot of informations. However I am more interested on history, so I read about it for a hour every day.

Could you tell me when does the next course begin? I look forward to hear from you.

Best wishes,
Mei`;

const box = byId("text"), card = byId("card"), saved = load();
let draft = draftOf(saved.text, saved.rejected, saved.made);
let { file = fileNamed("essay"), minConfidence = null } = saved;
let status = null, marks = [], nodes = new Map(), selected = null, shownType = null;
let cursor = null; // the selected mark is the first from this offset on; with null, none is
let latestCheck = 0, isChecked = false, hasAnswer = false, timer, lastTyped = -Infinity, isComposing = false;

const typeNames = () => status?.types ?? {};
const shownSuggestions = () => marks.filter((mark) => mark.changes);

function draw() {
  if (box.value !== draft.text) box.value = draft.text;
  const isEmpty = !draft.text.trim(), count = draft.suggestions.length, all = marksOf(draft);
  if (!all.some((mark) => mark.type === shownType)) {
    if (shownType) cursor = null; // or one more key would accept a type that was not on show
    shownType = null;
  }
  marks = all.filter((mark) => !shownType || mark.type === shownType);
  nodes = drawMarks(draft.text, marks, typeNames(), enter);
  drawTypes(all, shownType, typeNames(), filter);
  const isClean = hasAnswer && !count && !isEmpty;
  byId("marks").ariaBusy = String(!isChecked);
  byId("example").hidden = Boolean(draft.text);
  byId("coverage").hidden = !isClean;
  setText("count", count ? counted(count, "suggestion") : isClean ? "No suggestions" : "Suggestions");
  setText("size", counted(draft.text.match(/\S+/g)?.length ?? 0, "word"));
  setText("accept-all", shownType ? "Accept these" : "Accept all");
  setText("reject-all", shownType ? "Reject these" : "Reject all");
  for (const id of ["copy", "download", "download-html", "download-docx"]) byId(id).disabled = isEmpty;
  byId("accept-all").disabled = byId("reject-all").disabled = !shownSuggestions().length;
  byId("undo").disabled = !past.length;
  byId("redo").disabled = !future.length;
  drawSelection();
}

// A screen reader would announce the same words again.
function setText(id, text) {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

function drawSelection() {
  selected = cursor === null ? null : (marks.find((mark) => placeOf(mark) >= cursor) ?? marks[0]);
  if (!selected) cursor = null;
  for (const [mark, own] of nodes) for (const node of own) node.classList.toggle("selected", mark === selected);
  drawCard(selected, marks, draft, typeNames(), (remedy) => accept(remedy));
  if (selected) placeCard(nodes.get(selected));
}

function select(mark) {
  cursor = mark ? placeOf(mark) : null;
  drawSelection();
  if (!selected) return;
  card.scrollIntoView({ block: "nearest" });
  nodes.get(selected)[0].scrollIntoView({ block: "nearest" });
  // The focus stays on one button from card to card, which by itself announces nothing.
  const news = `${typeName(selected.type, typeNames())}: ${spoken(selected, [...draft.text])}. ${reasonsOf(selected)}`;
  setText("spoken", card.contains(document.activeElement) ? news : "");
}

function enter(mark) {
  select(mark);
  if (selected) firstControl().focus({ preventScroll: true });
}

function markFromCaret() {
  const caret = lengthOf(box.value.slice(0, box.selectionStart));
  return selected ?? marks.find((mark) => spansOf(mark).at(-1).end >= caret) ?? marks[0];
}

function backToText() {
  if (selected) {
    const caret = [...draft.text].slice(0, spansOf(selected)[0].end).join("").length;
    box.setSelectionRange(caret, caret);
  }
  select(null);
  box.focus({ preventScroll: true });
}

function move(by) {
  if (selected) select(marks.at((marks.indexOf(selected) + by) % marks.length));
  else enter(markFromCaret());
}

function filter(type) {
  [shownType, cursor] = [type, null];
  draw();
  if (type) nodes.get(marks[0])[0].scrollIntoView({ block: "nearest" });
}

async function check(ticket) {
  try {
    if (!status) {
      status = await ask("status");
      drawSlider();
    }
    await votesSent(); // they change the ranks
    if (lengthOf(draft.text) > status.max_characters) {
      throw new Error(`only texts of up to ${counted(status.max_characters, "character")} can be checked.`);
    }
    const asked = { text: draft.text, rejected: draft.rejected, words: loadWords(), min_confidence: minConfidence };
    const [found] = await Promise.all([ask("check", { ...asked, unusual: byId("unusual").checked }), loadVotes()]);
    if (ticket !== latestCheck) return;
    const unusual = found.unusual.map((span) => ({ ...span, type: "Unusual" }));
    draft = { ...draft, suggestions: found.suggestions, unusual, trees: found.trees };
    isChecked = hasAnswer = true;
    setText("notice", found.warnings.join(" "));
    drawCoverage(status, found.hidden_by_votes);
    drawVotes(found.suggestions.filter((own) => own.by_votes).length, found.hidden_by_votes, reset);
    draw();
  } catch (error) {
    if (ticket !== latestCheck) return;
    hasAnswer = false;
    draw();
    showProblem(error.message);
  }
}

// Show a draft at once, with the marks that it still has, and ask for fresh ones.
function show(next, delay = 0) {
  draft = next;
  isChecked = false;
  hasAnswer &&= Boolean(draft.text.trim());
  const { text, rejected, made } = draft;
  const isSaved = save({ text, rejected, made, file, minConfidence, unusual: byId("unusual").checked });
  showProblem(isSaved ? "" : "this browser will not store the text, so download it before you reload.");
  byId("note").textContent = "";
  draw();
  drawWords();
  clearTimeout(timer);
  ++latestCheck;
  if (!isComposing) timer = setTimeout(check, delay, latestCheck);
}

function drawWords() {
  const words = loadWords(), panel = byId("my-words");
  const remove = (word) => {
    saveWords(loadWords().filter((own) => own !== word));
    show(draft);
  };
  panel.hidden = !words.length;
  panel.querySelector("summary").textContent = `My words (${words.length})`;
  panel.querySelector("ul").replaceChildren(...words.map((word) => entry([word], "Remove", word, () => remove(word))));
}

// One step that can be undone. If a card is open, the next one takes its place.
function step(next, effects) {
  remember({ draft, file }, effects);
  lastTyped = -Infinity;
  show(next);
  select(selected);
}

function accept(remedy = selected) {
  if (!remedy?.changes) return;
  step(accepted(draft, [selected], [remedy]), { votes: [{ rule: remedy.rule, verdict: "accepted" }] });
}

function reject() {
  if (selected?.changes) step(rejected(draft, [selected]), { votes: [{ rule: selected.rule, verdict: "rejected" }] });
}

function addWord() {
  const word = selected?.unknown_word?.toLowerCase();
  if (!word) return;
  step({ ...draft, suggestions: draft.suggestions.filter((own) => own.unknown_word?.toLowerCase() !== word) }, { word });
}

// One click on many suggestions says little about any of their rules, so it casts no vote.
function decideAll(decide) {
  const chosen = shownSuggestions();
  if (!chosen.length) return;
  cursor = null;
  step(decide(draft, chosen));
}

function reset(rule) {
  resetVotes(rule);
  forgetVotes(rule);
  show(draft);
}

function go(from, to) {
  const state = travel(from, to, { draft, file });
  if (!state) return;
  const caret = Math.max(0, state.draft.text.length - (box.value.length - box.selectionEnd));
  [file, lastTyped] = [state.file, -Infinity];
  show(state.draft);
  box.setSelectionRange(caret, caret);
}

function replaceText(text, own) {
  remember({ draft, file });
  [file, cursor, shownType, hasAnswer, lastTyped] = [own, null, null, false, -Infinity];
  show(draftOf(text));
  box.setSelectionRange(0, 0);
}

async function open(chosen) {
  if (!chosen) return;
  try {
    const found = await opened(chosen);
    replaceText(found.text, found.file);
    if (found.warning) showProblem(found.warning);
  } catch (error) {
    showProblem(`cannot open ${chosen.name}: ${error.message}`);
  }
  byId("file").value = ""; // so that the same file can be chosen again
}

function drawSlider() {
  const least = minConfidence ?? status.min_confidence, slider = byId("reach");
  slider.value = Math.round(100 * (1 - least));
  slider.title = slider.ariaValueText = `Suggestions where an error is at least ${percent(least)} likely`;
}

async function showPage() {
  const [page, keyword] = location.hash.slice(1).split("/"), isRules = page === "rules";
  byId("editor-page").hidden = isRules;
  byId("rules-page").hidden = !isRules;
  byId("to-editor").ariaCurrent = isRules ? null : "page";
  byId("to-rules").ariaCurrent = isRules ? "page" : null;
  if (!isRules) return;
  byId("search").value = new URLSearchParams(`q=${keyword ?? ""}`).get("q");
  await votesSent();
  showRules((status ?? (await ask("status").catch(() => null)))?.types ?? {});
}

const actions = {
  accept: () => accept(),
  reject,
  "add-word": addWord,
  "accept-all": () => decideAll(accepted),
  "reject-all": () => decideAll(rejected),
  previous: () => move(-1),
  next: () => move(1),
  close: backToText,
  undo: () => go(past, future),
  redo: () => go(future, past),
  open: () => byId("file").click(),
  example: () => replaceText(EXAMPLE, fileNamed("example")),
  copy: () => copy(box),
  download: () => downloadText(draft.text, file),
  "download-html": () => downloadMarked(markedUp(draft, shownSuggestions()), file, "html"),
  "download-docx": () => downloadMarked(markedUp(draft, shownSuggestions()), file, "docx"),
  "reset-votes": () => reset(),
};
const runnerUp = (at) => () => accept(selected?.alternatives?.[at] ?? null);
const KEYS = {
  a: actions.accept, r: reject, m: addWord, u: actions.undo, w: () => (byId("why").open = !byId("why").open),
  1: runnerUp(0), 2: runnerUp(1), 3: runnerUp(2), arrowleft: actions.previous, arrowright: actions.next,
};
const SHIFTED_KEYS = { a: actions["accept-all"], r: actions["reject-all"], u: actions.redo };

function actionFor(event) {
  const key = event.key.toLowerCase(), { target, shiftKey } = event;
  if (byId("editor-page").hidden || event.altKey || event.isComposing) return null;
  if (event.ctrlKey || event.metaKey) return { z: shiftKey ? actions.redo : actions.undo, y: actions.redo }[key];
  if (key === "escape" && byId("downloads").open) return () => (byId("downloads").open = false);
  if (target === box) {
    if (key === "escape" && selected) return () => select(null);
    return (key === "escape" || (key === "tab" && !shiftKey)) && marks.length ? () => enter(markFromCaret()) : null;
  }
  if (key === "escape") return backToText;
  if (key.startsWith("arrow") && target.matches("input, .tree-box")) return null;
  return (shiftKey ? SHIFTED_KEYS : KEYS)[key];
}

for (const [id, action] of Object.entries(actions)) byId(id).onclick = action;
document.onkeydown = (event) => {
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  action();
};
// Undo from a menu, or by shaking a phone.
box.onbeforeinput = (event) => {
  const action = { historyUndo: actions.undo, historyRedo: actions.redo }[event.inputType];
  if (!action) return;
  event.preventDefault();
  action();
};
box.oninput = (event) => {
  const isKeystroke = !/Paste|Drop|Cut/.test(event.inputType);
  if (!isKeystroke || (!isComposing && event.timeStamp - lastTyped > TYPING_PAUSE)) remember({ draft, file });
  lastTyped = isKeystroke ? event.timeStamp : -Infinity;
  cursor = null;
  if (!box.value) file = fileNamed("essay");
  if (!isKeystroke) hasAnswer = false;
  show(box.value ? typed(draft, box.value, box.selectionEnd) : draftOf(""), CHECK_DELAY);
};
// A word under composition is one step to undo, however long it takes, and is checked once it is whole.
box.addEventListener("compositionstart", (event) => {
  if (event.timeStamp - lastTyped > TYPING_PAUSE && !event.data) remember({ draft, file });
  isComposing = true;
});
box.addEventListener("compositionend", () => {
  isComposing = false;
  show(draft, CHECK_DELAY);
});
// The first tap on a mark opens its card and keeps the on-screen keyboard away. The second edits the word.
let isTouch = false;
box.onpointerdown = (event) => (isTouch = event.pointerType === "touch");
box.onmousedown = (event) => {
  const mark = markAt(event, nodes);
  if (isTouch && mark && mark !== selected) event.preventDefault();
};
box.onclick = (event) => {
  const mark = markAt(event, nodes);
  if (isTouch) (mark && mark !== selected ? enter(mark) : select(null));
  else select(box.selectionStart === box.selectionEnd ? mark : null);
};
box.onmousemove = (event) => (box.style.cursor = markAt(event, nodes) ? "pointer" : "");
box.onkeyup = (event) => /^(Arrow|Home|End|Page)/.test(event.key) && select(null);
document.onpointerdown = ({ target }) => {
  if (!byId("downloads").contains(target)) byId("downloads").open = false;
  if (selected && !target.closest("#paper") && target !== document.documentElement) select(null);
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
new ResizeObserver(() => selected && placeCard(nodes.get(selected))).observe(byId("sheet"));
window.onhashchange = showPage;
show(draft);
showPage();

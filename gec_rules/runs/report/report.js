// The run's text only ever enters the page as text nodes.
const PAGE_SIZE = 40;
const SIGNS = { right: "✓", wrong: "✗", missed: "?", made: "•" };
const MARK_FILTERS = ["rule", "type", "outcome", "cause", "group"];
const byId = (id) => document.getElementById(id);
const run = JSON.parse(byId("data").textContent);
const filters = byId("filters").elements;
const marks = run.sentences.flatMap((sentence) => sentence.marks);
const edits = marks.filter((mark) => mark.outcome !== "missed");
let shown = [], page = 0;

function element(name, className, ...children) {
  const node = document.createElement(name);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

function button(text, action) {
  const node = element("button", "", text);
  node.addEventListener("click", action);
  return node;
}

function tally(items, key, names = []) {
  const groups = new Map(names.map((name) => [name, []]));
  for (const item of items) (groups.get(item[key]) ?? groups.set(item[key], []).get(item[key])).push(item);
  return [...groups].map(([name, own]) => {
    const count = (outcome) => own.filter((mark) => mark.outcome === outcome).length;
    const right = count("right"), wrong = count("wrong"), missed = count("missed");
    const precision = right + wrong ? (100 * right) / (right + wrong) : null;
    return { name, fired: own.length - missed, right, wrong, missed, precision };
  });
}

function labelOf(filter, name) {
  if (filter === "cause") return run.causes[name];
  return filter === "type" && Object.hasOwn(run.types, name) ? `${name} (${run.types[name]})` : name;
}

function drawGroups() {
  const row = (name, cells) => element("tr", "", ...cells.map((cell) => element(name, "", cell)));
  const body = run.groups.map(({ pattern, missed, alarms }, at) =>
    row("td", [at + 1, button(pattern, () => showOnly("group", at + 1)), missed, alarms]));
  byId("groups").append(element("thead", "", row("th", ["N", "pattern", "missed", "alarms"])), element("tbody", "", ...body));
  byId("uncovered").hidden = !body.length;
}

function drawTable(id, filter, title, columns, rows, sortBy, descending = true) {
  const sign = descending ? -1 : 1, value = (row) => row[sortBy] ?? -1;
  rows.sort((one, other) => sign * ((value(one) > value(other)) - (value(one) < value(other))));
  const header = ["name", ...columns].map((column) => {
    const nextOrder = column === sortBy ? !descending : column !== "name";
    const cell = element("th", "", button(column === "name" ? title : column, () => {
      drawTable(id, filter, title, columns, rows, column, nextOrder);
      byId(id).querySelector("[aria-sort] button").focus();
    }));
    if (column === sortBy) cell.setAttribute("aria-sort", descending ? "descending" : "ascending");
    return cell;
  });
  const figure = (row, column) => (column === "precision" ? row.precision?.toFixed(1) ?? "–" : row[column]);
  const body = rows.map((row) => {
    const link = button(labelOf(filter, row.name), () => showOnly(filter, row.name));
    return element("tr", "", element("td", "", link), ...columns.map((own) => element("td", "", figure(row, own))));
  });
  byId(id).replaceChildren(element("thead", "", element("tr", "", ...header)), element("tbody", "", ...body));
}

function change(words, mark) {
  const old = words.slice(mark.start, mark.end).join(" ");
  return [old && element("del", "", old), old && mark.text && " ", mark.text && element("ins", "", mark.text)];
}

function markedText(words, own) {
  const parts = [];
  let position = 0;
  for (const mark of own) {
    parts.push(" ", words.slice(position, mark.start).join(" "), " ");
    // A miss under a wrong edit shows only its correction: the old words are there already.
    const rest = { ...mark, start: Math.max(mark.start, position) };
    const shownChange = rest.start < rest.end || mark.text ? change(words, rest) : ["delete"];
    parts.push(element("span", `mark ${mark.outcome}`, `${SIGNS[mark.outcome]} `, ...shownChange));
    position = Math.max(position, mark.end);
  }
  return element("p", "text", ...parts, " ", words.slice(position).join(" "));
}

function note(words, mark) {
  const others = (mark.alternatives ?? []).map((text) => (text ? `“${text}”` : "nothing")).join(", ");
  const grounds = [...(mark.grounds ?? []), others && `Runners-up: ${others}.`].filter(Boolean).join(" ");
  const model = typeof mark.lm === "number" ? ` Language model's margin: ${mark.lm.toFixed(1)}.` : "";
  const reason = mark.reason?.replace(/`([^`]+)`/g, "“$1”");
  const story = mark.outcome === "missed"
    ? [run.causes[mark.cause], mark.rule, mark.detail].filter(Boolean).join(": ") + (mark.group ? ` · group ${mark.group}` : "")
    : `${mark.rule}, ${mark.confidence.toFixed(2)}. ${reason}${model}`;
  const label = element("b", "", `${SIGNS[mark.outcome]} ${mark.outcome} `);
  return element("li", "", label, ...change(words, mark), ` · ${mark.type} · ${story}`,
    grounds && element("span", "grounds", grounds));
}

function drawSentence(sentence) {
  const words = sentence.words.split(" ");
  const own = [...sentence.marks].sort((one, other) => one.start - other.start || one.end - other.end);
  const item = element("li", "", element("span", "id", sentence.id), markedText(words, own),
    element("ul", "notes", ...own.map((mark) => note(words, mark))));
  if (sentence.tree) {
    const details = element("details", "", element("summary", "", "Tree"));
    const [tags, heads, labels] = sentence.tree.map((column) => column.split(" "));
    const draw = () => details.append(element("div", "scroll", drawTree(words, tags, heads.map(Number), labels)));
    details.addEventListener("toggle", draw, { once: true });
    item.append(details);
  }
  return item;
}

function drawPage(number) {
  page = number;
  const first = page * PAGE_SIZE, own = shown.slice(first, first + PAGE_SIZE);
  byId("sentences").replaceChildren(...own.map(drawSentence));
  byId("count").textContent = own.length
    ? `${first + 1} to ${first + own.length} of ${shown.length} sentences` : "No sentence matches.";
  byId("previous").disabled = page === 0;
  byId("next").disabled = first + PAGE_SIZE >= shown.length;
}

function applyFilters() {
  const wanted = MARK_FILTERS.map((key) => [key, filters[key].value]).filter(([, value]) => value);
  const text = filters.text.value.trim().toLowerCase();
  const fits = (mark) => wanted.every(([key, value]) => String(mark[key]) === value);
  shown = run.sentences.filter((sentence) => (!wanted.length || sentence.marks.some(fits))
    && (!text || sentence.id === text || sentence.words.toLowerCase().includes(text)));
  drawPage(0);
}

function showOnly(key, value) {
  for (const name of [...MARK_FILTERS, "text"]) filters[name].value = name === key ? value : "";
  applyFilters();
  byId("browse").scrollIntoView();
}

function start() {
  const { score } = run, percent = (share) => (100 * share).toFixed(2);
  byId("name").textContent = run.name;
  document.title = `${run.name}: gec-rules run`;
  byId("signatures").textContent = run.signatures.join("\n");
  const totals = [
    ...(score ? [["Precision", percent(score.precision)], ["Recall", percent(score.recall)], [`F${score.beta}`, percent(score.f)]] : []),
    ...(typeof score?.gleu === "number" ? [["GLEU", percent(score.gleu)]] : []),
    ["Sentences", run.sentences.length], ["Edits", edits.length], ...(score ? [["Gold edits", score.gold]] : []),
  ];
  byId("totals").append(...totals.map(([name, value]) => element("div", "", element("dt", "", name), element("dd", "", value))));
  for (const node of document.querySelectorAll(".gold")) node.hidden = !score;
  const judged = score ? ["fired", "right", "wrong", "precision"] : ["fired"];
  const rules = tally(edits, "rule", Object.keys(run.rules)), types = tally(marks, "type");
  const causes = tally(marks.filter((mark) => mark.outcome === "missed"), "cause");
  drawTable("rules", "rule", "rule", judged, rules, "fired");
  drawTable("types", "type", "type", score ? [...judged, "missed"] : judged, types, "fired");
  drawTable("causes", "cause", "cause", ["missed"], causes, "missed");
  drawGroups();
  for (const [key, rows] of Object.entries({ rule: rules, type: types, cause: causes, outcome: tally(marks, "outcome") })) {
    const names = rows.map((row) => row.name).sort();
    filters[key].append(new Option("any", ""), ...names.map((name) => new Option(labelOf(key, name), name)));
  }
  byId("filters").addEventListener("input", applyFilters);
  byId("filters").addEventListener("submit", (event) => event.preventDefault());
  byId("filters").addEventListener("reset", () => showOnly());
  for (const [id, step] of [["previous", -1], ["next", 1]]) {
    byId(id).addEventListener("click", () => { drawPage(page + step); byId("browse").scrollIntoView(); });
  }
  applyFilters();
}

start();

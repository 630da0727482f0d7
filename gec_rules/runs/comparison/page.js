// Sentences and names only ever enter the page as text nodes.
const PAGE_SIZE = 40;
const VIEWS = {
  fixes: { title: "Alone fixes", sign: "✓", style: "right" },
  misses: { title: "Misses", sign: "?", style: "missed" },
  breaks: { title: "Alone breaks", sign: "✗", style: "wrong" },
};
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const filters = byId("filters").elements;
const percent = (share) => (100 * share).toFixed(2);
let shown = [], page = 0;

function make(name, properties, ...children) {
  const node = Object.assign(document.createElement(name), properties);
  node.append(...children);
  return node;
}

// What sets a system apart in one sentence, against one rival or, with null, against all.
function findings(sentence, system, against) {
  const isRival = (other) => other !== system && (against === null || other === against);
  const found = [];
  for (const mark of sentence.marks) {
    if (mark.system === system && !mark.also.some(isRival)) {
      found.push({ ...mark, view: mark.is_fix ? "fixes" : "breaks", by: [mark] });
    } else if (mark.is_fix && isRival(mark.system) && !mark.also.includes(system)) {
      // One error is one miss, however many rivals fix it.
      const same = found.find((own) => own.view === "misses" && !own.by.some((one) => one.system === mark.system)
        && ((own.start === mark.start && own.end === mark.end) || (own.start < mark.end && mark.start < own.end)));
      if (same) same.by.push(mark);
      else found.push({ ...mark, view: "misses", by: [mark] });
    }
  }
  return found.sort((one, other) => one.start - other.start || one.end - other.end);
}

function link(text, choice, scroll) {
  const onclick = () => {
    for (const [name, value] of Object.entries({ view: "", type: "", text: "", ...choice })) filters[name].value = value;
    update();
    if (scroll) byId("browse").scrollIntoView();
  };
  return make("button", { onclick }, text);
}

function counts(found, choice) {
  return Object.keys(VIEWS).map((view) => {
    const count = found.filter((own) => own.view === view).length;
    return count ? link(count, { ...choice, view }, true) : "0";
  });
}

function drawTable(id, titles, rows) {
  const header = [...titles, ...Object.values(VIEWS).map((view) => view.title)].map((title) => make("th", {}, title));
  const body = rows.map((cells) => make("tr", {}, ...cells.map((cell) => make("td", {}, cell))));
  byId(id).replaceChildren(make("thead", {}, make("tr", {}, ...header)), make("tbody", {}, ...body));
}

function drawSystems() {
  drawTable("systems", ["System", data.measure, "95% interval"], data.ranking.map(({ name, system, value, low, high }) => {
    const scores = [percent(value), `${percent(low)}–${percent(high)}`], choice = { system, against: "" };
    if (system === null) return [name, ...scores, "", "", ""];
    const found = data.sentences.flatMap((sentence) => findings(sentence, system, null));
    return [link(name, choice, false), ...scores, ...counts(found, choice)];
  }));
}

function drawTypes(found) {
  const types = new Map();
  for (const own of found) (types.get(own.type) ?? types.set(own.type, []).get(own.type)).push(own);
  const rows = [...types].sort((one, other) => other[1].length - one[1].length);
  drawTable("types", ["Type"], rows.map(([type, own]) => [link(type, { type }, true), ...counts(own, { type })]));
}

function change(words, { start, end, text }) {
  const old = words.slice(start, end).join(" ");
  if (text === null) return [old || "…"];
  return [old && make("del", {}, old), old && text && " ", text && make("ins", {}, text)];
}

function note(words, found) {
  const who = found.by.map((mark) => data.systems[mark.system] + (mark.rules.length ? ` (${mark.rules.join(", ")})` : ""));
  const { sign } = VIEWS[found.view], verb = found.is_fix ? "fixed by" : "broken by";
  const missed = found.view === "misses" ? `missed by ${data.systems[filters.system.value]}, ` : "";
  return make("li", {}, make("b", {}, `${sign} `), ...change(words, found), ` · ${found.type} · ${missed}${verb} ${who.join(", ")}`);
}

function drawSentence({ sentence, found }) {
  const words = sentence.words.split(" "), text = make("p", { className: "text" });
  let position = 0;
  for (const own of found) {
    const { sign, style } = VIEWS[own.view], rest = { ...own, start: Math.max(own.start, position) };
    const shownChange = rest.start < rest.end || own.text !== "" ? change(words, rest) : ["delete"];
    text.append(` ${words.slice(position, own.start).join(" ")} `, make("span", { className: `mark ${style}` }, `${sign} `, ...shownChange));
    position = Math.max(position, own.end);
  }
  text.append(` ${words.slice(position).join(" ")}`);
  const notes = make("ul", { className: "notes" }, ...found.map((own) => note(words, own)));
  return make("li", {}, make("span", { className: "id" }, sentence.number), text, notes);
}

function turnTo(number) {
  page = number;
  const first = page * PAGE_SIZE, last = Math.min(first + PAGE_SIZE, shown.length);
  byId("sentences").replaceChildren(...shown.slice(first, last).map(drawSentence));
  byId("count").textContent = shown.length ? `${first + 1} to ${last} of ${shown.length} sentences` : "No sentence matches.";
  byId("previous").disabled = first === 0;
  byId("next").disabled = last === shown.length;
}

function update() {
  if (filters.against.value === filters.system.value) filters.against.value = "";
  for (const option of filters.against.options) option.disabled = option.value === filters.system.value;
  const system = Number(filters.system.value), against = filters.against.value ? Number(filters.against.value) : null;
  const all = data.sentences.map((sentence) => ({ sentence, found: findings(sentence, system, against) }));
  byId("chosen").textContent = `${data.systems[system]} against ${data.systems[against] ?? "all the others"}, by type`;
  data.ranking.forEach((row, index) => { byId("systems").tBodies[0].rows[index].ariaCurrent = row.system === system ? "true" : null; });
  drawTypes(all.flatMap((own) => own.found));
  const text = filters.text.value.trim().toLowerCase();
  const fits = (sentence, own) => ["view", "type"].every((key) => !filters[key].value || own[key] === filters[key].value)
    && (text === String(sentence.number) || sentence.words.toLowerCase().includes(text)
      || own.by.some((mark) => mark.rules.some((rule) => rule.toLowerCase().includes(text))));
  shown = all.map(({ sentence, found }) => ({ sentence, found: found.filter((own) => fits(sentence, own)) }))
    .filter((own) => own.found.length);
  turnTo(0);
}

byId("gold").textContent = data.gold;
byId("signature").textContent = data.signature;
const systemOptions = () => data.systems.map((name, index) => new Option(name, index));
const allTypes = new Set(data.sentences.flatMap((sentence) => sentence.marks.map((mark) => mark.type)));
filters.system.append(...systemOptions());
filters.against.append(new Option("all the others", ""), ...systemOptions());
filters.view.append(new Option("any", ""), ...Object.entries(VIEWS).map(([view, { title }]) => new Option(title, view)));
filters.type.append(new Option("any", ""), ...[...allTypes].sort().map((type) => new Option(type, type)));
byId("filters").oninput = update;
byId("filters").onsubmit = (event) => event.preventDefault();
byId("previous").onclick = () => { turnTo(page - 1); byId("browse").scrollIntoView(); };
byId("next").onclick = () => { turnTo(page + 1); byId("browse").scrollIntoView(); };
drawSystems();
update();

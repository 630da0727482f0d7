// A dependency tree as arcs over its words. Heads count from 0, and a root's is -1.
function drawTree(words, tags, heads, labels) {
  const LETTER = 8.4, GAP = 16, LEVEL = 22;
  const make = (parent, name, attributes, text) => {
    const node = document.createElementNS("http://www.w3.org/2000/svg", name);
    for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
    if (text !== undefined) node.textContent = text;
    if (parent) parent.append(node);
    return node;
  };
  let width = 0;
  const centres = words.map((word, at) => {
    const own = Math.max(LETTER * word.length, 6 * labels[at].length, 7 * tags[at].length) + GAP;
    width += own;
    return width - own / 2;
  });
  // Short arcs first: each goes one level above the highest that it spans.
  const arcs = heads
    .map((head, at) => ({ head, at, from: Math.min(head, at), to: Math.max(head, at) }))
    .filter((arc) => arc.head >= 0 && labels[arc.at] !== "punct")
    .sort((one, other) => one.to - one.from - (other.to - other.from));
  const taken = words.map(() => 0);
  for (const arc of arcs) {
    arc.level = 1 + Math.max(...taken.slice(arc.from, arc.to));
    taken.fill(arc.level, arc.from, arc.to);
  }
  const base = LEVEL * (Math.max(0, ...taken) + 1);
  const svg = make(null, "svg", {
    width, height: base + 42, role: "img", "aria-label": "Dependency tree", class: "tree",
    fill: "currentColor", "text-anchor": "middle", "font-family": "system-ui, sans-serif",
  });
  const pointTo = (at, path, labelX, labelY) => {
    make(svg, "path", { d: path, fill: "none", stroke: "currentColor", opacity: 0.55 });
    make(svg, "path", { d: `M${centres[at]} ${base}l-3.5 -7h7z`, opacity: 0.7 });
    make(svg, "text", { x: labelX, y: labelY, "font-size": 11 }, labels[at]);
  };
  for (const { head, at, level } of arcs) {
    const start = centres[head] + (at > head ? 6 : -6), top = base - LEVEL * level;
    pointTo(at, `M${start} ${base}V${top}H${centres[at]}V${base}`, (start + centres[at]) / 2, top - 3);
  }
  words.forEach((word, at) => {
    if (heads[at] < 0) pointTo(at, `M${centres[at]} 14V${base}`, centres[at], 10);
    make(svg, "text", { x: centres[at], y: base + 17, "font-size": 15 }, word);
    make(svg, "text", { x: centres[at], y: base + 34, "font-size": 11, opacity: 0.75 }, tags[at]);
  });
  return svg;
}

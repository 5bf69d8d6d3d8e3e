// Example sentences, and what they open to.

const data = JSON.parse(document.getElementById("data").textContent);
const HUES = ["Subject", "DirObj", "SecondObj", "IndirectObj", "LocDirObj", "Predicative"];

// Children that are strings become text nodes, so nothing from the corpus is read as markup.
function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  for (const child of children.flat()) node.append(child);
  return node;
}

function dependentsOf([, , dependents]) {
  return dependents.map(([span, label, status, role, viaTrace]) => ({ span, label, status, role, viaTrace }));
}

function nameOf({ label, status, role }) {
  if (status === "optional") return `[${role ?? label}]`;
  return role ?? { coanchor: "co-anchor", agent: "agent" }[status] ?? label;
}

// The smallest phrase owns a word: a quotation may surround the subject of its verb of saying.
function owners(example, length) {
  const shown = dependentsOf(example).filter((each) => each.span && each.status !== "adjunct");
  const size = (each) => each.span[1] - each.span[0];
  const owner = new Array(length).fill(null);
  for (const each of shown.sort((a, b) => size(b) - size(a))) owner.fill(each, ...each.span);
  owner[example[1]] = "verb";
  return owner;
}

function colouredSentence(example) {
  const { tokens } = data.sentences[example[0]];
  const owner = owners(example, tokens.length);
  const parts = [];
  for (let start = 0, end = 1; start < tokens.length; start = end++) {
    while (end < tokens.length && owner[end] === owner[start]) end++;
    const [words, each] = [tokens.slice(start, end).join(" "), owner[start]];
    if (each === null || each === "verb") {
      parts.push(each ? element("b", {}, words) : words, " ");
      continue;
    }
    const phrase = element("span", { className: `phrase ${each.status}` }, words, element("small", {}, nameOf(each)));
    if (HUES.includes(each.role)) phrase.style.setProperty("--hue", `var(--${each.role})`);
    parts.push(phrase, " ");
  }
  return parts;
}

let unpacked;
async function detailsOf(number) {
  if (!unpacked) {
    const bytes = Uint8Array.from(atob(document.getElementById("details").textContent), (c) => c.charCodeAt(0));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    unpacked = new Response(stream).text().then((text) => text.split("\n"));
  }
  return JSON.parse((await unpacked)[number]);
}

function reading(title, lines) {
  const items = lines.map((line) => element("li", {}, line));
  return element("div", {}, element("h3", {}, title), element("ul", { className: "reading" }, items));
}

async function explanation(example, frame) {
  const { tokens } = data.sentences[example[0]];
  const { tree, arcs, predpatt } = await detailsOf(example[0]);
  const ours = dependentsOf(example).map((each) => [
    `${each.span ? tokens.slice(...each.span).join(" ") : "(understood)"} `,
    element("span", { className: "note" }, [each.label, each.status, each.role, each.viaTrace && "by a trace"].filter(Boolean).join(", ")),
  ]);
  const [pattern, ...theirs] = predpatt[example[1]] ?? ["(no predicate for this verb)"];
  const readings = [
    reading("Our frame", [element("code", {}, frame || "(no arguments)"), ...ours]),
    reading("PredPatt", [element("code", {}, pattern), ...theirs]),
  ];
  // The drawings are the one piece of markup here, and the program that drew them escaped every word.
  return [
    element("div", { className: "columns" }, readings),
    element("h3", {}, "Tree, with heavy lines to heads"),
    element("div", { innerHTML: tree }),
    element("h3", {}, "Universal Dependencies"),
    element("div", { innerHTML: arcs }),
  ];
}

function exampleView(example, frame, link, open) {
  const id = element("span", { className: "note" }, data.sentences[example[0]].id);
  const view = element("details", {}, element("summary", {}, colouredSentence(example), id));
  view.addEventListener("toggle", async () => {
    view.append(...(await explanation(example, frame)), element("a", { href: link, className: "note" }, "Link to this example"));
    if (open) view.scrollIntoView();
  }, { once: true });
  view.open = open;
  return view;
}

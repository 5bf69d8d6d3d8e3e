// Example sentences, and what they open to.

const HUES = ["Subject", "DirObj", "SecondObj", "IndirectObj", "LocDirObj", "Predicative"];
let sentences, drawings;

async function unpack(id) {
  const text = atob(document.getElementById(id).textContent);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return (await new Response(stream).text()).split("\n");
}

// Of a very long sentence only a stretch is there, which begins at the token `start`.
function exampleAt([number, token]) {
  const [id, start, tokens, goesOn, all] = JSON.parse(sentences[number]);
  const dependents = all[token].map(([span, label, status, role, viaTrace]) => {
    return { span: span?.map((n) => Math.max(0, n - start)), label, status, role, viaTrace };
  });
  return { number, token, id, start, tokens, goesOn, dependents, name: `${id}:${token}` };
}

function nameOf({ label, status, role }) {
  if (status === "optional") return `[${role ?? label}]`;
  return role ?? { coanchor: "co-anchor", agent: "agent" }[status] ?? label;
}

// The smallest phrase owns a word: a quotation may surround the subject of its verb of saying.
function owners({ tokens, token, start, dependents }) {
  const shown = dependents.filter((each) => each.span && each.status !== "adjunct");
  const size = (each) => each.span[1] - each.span[0];
  const owner = tokens.map(() => null);
  for (const each of shown.sort((a, b) => size(b) - size(a))) owner.fill(each, ...each.span);
  owner[token - start] = "word";
  return owner;
}

function colouredSentence(example) {
  const { tokens } = example;
  const owner = owners(example);
  const parts = example.start ? ["… "] : [];
  for (let start = 0, end = 1; start < tokens.length; start = end++) {
    while (end < tokens.length && owner[end] === owner[start]) end++;
    const [text, each] = [tokens.slice(start, end).join(" "), owner[start]];
    if (each === null || each === "word") {
      parts.push(each ? element("b", {}, text) : text, " ");
      continue;
    }
    const phrase = element("span", { className: `phrase ${each.status}` }, text, element("small", {}, nameOf(each)));
    if (HUES.includes(each.role)) phrase.style.setProperty("--hue", `var(--${each.role})`);
    parts.push(phrase, " ");
  }
  return example.goesOn ? [...parts, "…"] : parts;
}

function reading(title, lines) {
  const items = lines.map((line) => element("li", {}, line));
  return element("div", {}, element("h3", {}, title), element("ul", { className: "reading" }, items));
}

async function explanation(example, word, frame) {
  const { tokens, dependents } = example;
  const ours = dependents.map((each) => [
    `${each.span ? tokens.slice(...each.span).join(" ") : "(understood)"} `,
    element("span", { className: "note" }, [each.label, each.status, each.role, each.viaTrace && "by a trace"].filter(Boolean).join(", ")),
  ]);
  const readings = [reading("Our frame", [frameText(frame), ...ours])];
  const drawn = JSON.parse((await (drawings ??= unpack("drawings")))[example.number]);
  if (!drawn) return [...readings, note("To keep the page small, the tree of this sentence is left out.")];
  const [tree, arcs, predpatt] = drawn;
  const [pattern, ...theirs] = predpatt[example.token] ?? ["(no predicate for this verb)"];
  if (word.pos === "verb") readings.push(reading("PredPatt", [element("code", {}, pattern), ...theirs]));
  return [
    element("div", { className: "columns" }, readings),
    element("h3", {}, "Tree, with heavy lines to heads"),
    drawTree(tree, example.token),
    element("h3", {}, "Universal Dependencies"),
    drawArcs(tokens, arcs, example.token),
  ];
}

function exampleView(example, word, frame, open = false) {
  const link = element("a", { href: address(word.pos, word.name, example.name), className: "note" }, "Link to this example");
  const summary = [colouredSentence(example), element("span", { className: "note" }, example.id)];
  return folded("example", summary, async () => [...(await explanation(example, word, frame)), link], open);
}

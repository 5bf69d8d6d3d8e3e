// Trees and dependency arcs. The text is monospaced, so that its width is known without measuring.

const [CHARACTER, PADDING, LEVEL, ARC_LEVEL] = [7.3, 8, 36, 20];
const widthOf = (...texts) => Math.max(...texts.map((text) => text.length)) * CHARACTER + PADDING;

function shape(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

const label = (x, y, text, kind = "") => shape("text", { x, y, class: kind }, text);

// A drawing keeps its size, so that its text stays legible. A larger one scrolls, and opens at the marked word.
function drawing(name, width, height, parts) {
  const svg = shape("svg", { width, height, role: "img", "aria-label": name }, ...parts);
  const box = element("div", { className: "drawing", tabIndex: 0 }, svg);
  const marked = svg.querySelector(".marked");
  const whenLaidOut = new ResizeObserver(() => {
    if (!box.clientWidth) return;
    whenLaidOut.disconnect();
    box.scrollTo(marked.getAttribute("x") - box.clientWidth / 2, marked.getAttribute("y") - 0.7 * box.clientHeight);
  });
  if (marked) whenLaidOut.observe(box);
  return box;
}

// The nodes come in preorder, as examples.py describes them. `marked` is the number of a token.
function drawTree(nodes, marked) {
  const rest = nodes[Symbol.iterator]();
  function read() {
    const [name, isHead, below, token] = rest.next().value;
    const [word, children] = typeof below === "string" ? [below, []] : ["", Array.from({ length: below }, read)];
    const inner = children.reduce((total, child) => total + child.width, 0);
    // A long label such as NP-SBJ#Subject takes two lines.
    const lines = name.split(/(?<=[^#])(?=#)/);
    return { lines, isHead, word, token, children, inner, width: Math.max(widthOf(...lines, word), inner) };
  }
  const parts = [];
  let bottom = 0;
  function place(node, left, y) {
    const x = left + node.width / 2;
    const texts = node.lines.map((line, n) => [line, n ? "mark" : ""]);
    if (node.word) texts.push([node.word, node.token === marked ? "word marked" : "word"]);
    texts.forEach(([text, kind], n) => parts.push(label(x, y + 13 * n, text, kind)));
    const end = y + 13 * (texts.length - 1);
    bottom = Math.max(bottom, end);
    left += (node.width - node.inner) / 2;
    for (const child of node.children) {
      const d = `M${x} ${end + 4}L${left + child.width / 2} ${end + LEVEL - 12}`;
      parts.push(shape("path", { d, class: child.isHead ? "head" : "" }));
      place(child, left, end + LEVEL);
      left += child.width;
    }
  }
  let root = read();
  if (!root.lines[0] && root.children.length === 1) root = root.children[0];
  place(root, 0, 14);
  return drawing("Constituency tree", root.width, bottom + 10, parts);
}

function drawArcs(tokens, rows, marked) {
  const centres = [0];
  const parts = [];
  let width = 0;
  rows.forEach(([tag, , relation], i) => {
    const room = Math.max(widthOf(tokens[i]), 0.85 * widthOf(tag, relation));
    centres.push(width + room / 2);
    width += room;
  });
  const arcs = rows.map(([, head, relation], i) => ({ head: head || i + 1, word: i + 1, relation }));
  const heights = centres.map(() => 0);
  for (const arc of arcs.sort((a, b) => Math.abs(a.head - a.word) - Math.abs(b.head - b.word))) {
    const span = [Math.min(arc.head, arc.word), Math.max(arc.head, arc.word)];
    arc.level = Math.max(0, ...heights.slice(...span)) + 1;
    heights.fill(arc.level, ...span);
  }
  const top = Math.max(...heights) + 1;
  const base = top * ARC_LEVEL + 16;
  for (const { head, word, relation, level } of arcs) {
    const [x, y] = [centres[word], base - (head === word ? top : level) * ARC_LEVEL];
    const start = head === word ? `M${x} ${y}` : `M${centres[head] + (word > head ? 5 : -5)} ${base}V${y}H${x}`;
    parts.push(shape("path", { d: `${start}V${base}l-3-6m6 0l-3 6` }), label((x + centres[head]) / 2, y - 3, relation, "small mark"));
  }
  rows.forEach(([tag], i) => {
    parts.push(label(centres[i + 1], base + 15, tokens[i], i === marked ? "marked" : ""));
    parts.push(label(centres[i + 1], base + 29, tag, "small"));
  });
  return drawing("Dependency arcs", width, base + 36, parts);
}

// The data, and the pieces that all views are made of.

const data = JSON.parse(document.getElementById("data").textContent);
const LEVELS = ["class", "coarse", "frame"];
const NO_ARGUMENTS = "(no arguments)";
const everything = []; // With the phrasal verbs.
const words = [];

// page.py names the fields of a word.
function addWord(word) {
  everything.push(word);
  if (word.name === word.lemma) words.push(word);
}

const wordsOf = (pos) => words.filter((word) => word.pos === pos);
const sum = (items) => items.reduce((total, item) => total + item.count, 0);
const byCount = (items) => items.sort((a, b) => b.count - a.count);

// The frames of one level, each with the words that have it.
function framesAt(level, among = words) {
  const found = new Map();
  for (const word of among) {
    for (const row of word.frames.filter((row) => LEVELS[row.path.length - 1] === level)) {
      const text = row.path.at(-1);
      if (!found.has(text)) found.set(text, { level, text, count: 0, uses: new Map() });
      const frame = found.get(text);
      frame.count += row.count;
      frame.uses.set(word, { word, g2: row.g2, count: row.count + (frame.uses.get(word)?.count ?? 0) });
    }
  }
  return byCount([...found.values()]);
}

// The values of the column `construction` or `roles`, each with the verbs that have it.
function cellsOf(column) {
  const found = new Map();
  for (const word of words) {
    for (const [text, count, g2, glimpses] of word.tallies[column] ?? []) {
      if (!found.has(text)) found.set(text, { column, text, count: 0, uses: [] });
      found.get(text).count += count;
      found.get(text).uses.push({ word, count, g2, glimpses });
    }
  }
  return byCount([...found.values()]);
}

// The verbs that take part in an alternation, each with its rate.
function ratesOf(name) {
  const own = (word) => word.alternations.filter((rate) => rate.name === name);
  return byCount(words.flatMap((word) => own(word).map((rate) => ({ ...rate, word, count: rate.a + rate.b }))));
}

// Children that are strings become text nodes, so nothing from the corpus is read as markup.
function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  for (const child of children.flat(Infinity)) node.append(child);
  return node;
}

const address = (...parts) => `#/${parts.map(encodeURIComponent).join("/")}`;
const template = (id) => document.getElementById(id).content.cloneNode(true);
const note = (...text) => element("p", { className: "note" }, text);
const card = (title, ...children) => element("section", {}, element("h2", {}, title), children);
const plural = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
const percent = (share) => `${share > 0 && share < 0.005 ? "<1" : Math.round(100 * share)}%`;
const figure = (number) => (number === null ? null : Number(number.toFixed(4))); // For a saved table.
const frameOrNone = (text) => (text === "" ? NO_ARGUMENTS : text);
const wordLink = (word) => element("a", { href: address(word.pos, word.name) }, word.name);
const frameLink = (frame) => element("a", { href: address(frame.level, frame.text) }, frameName(frame));
const cellName = ({ column, text }) => (column === "roles" ? frameText(text) : text);
const cellLink = (cell) => element("a", { href: address(cell.column, cell.text) }, cellName(cell));

function frameText(text) {
  const parts = text.split(/(?<=\/\/)/).map((part) => element("span", {}, part));
  return element("code", {}, text && text !== "none" ? parts : NO_ARGUMENTS);
}

// A class has its plain name beside its notation.
function frameName({ level, text }) {
  return level === "class" ? [element("span", { className: "plain" }, data.classes[text]), " ", frameText(text)] : [frameText(text)];
}

function bar(label, length, count, remark, interval) {
  const track = element("span", { className: "track" }, element("i", { style: `width: ${100 * length}%` }));
  const figures = element("span", { className: "count" }, element("b", {}, count.toLocaleString("en")), remark && ` · ${remark}`);
  if (interval) {
    const [low, high] = interval;
    track.append(element("u", { style: `left: ${100 * low}%; width: ${100 * (high - low)}%` }));
    figures.append(" ", element("span", { className: "interval" }, `(${percent(low)} to ${percent(high)})`));
  }
  return element("span", { className: "bar" }, element("span", {}, label), track, figures);
}

// A long list grows on request, so that a large lexicon opens at once.
function paged(parent, items, render, size) {
  let shown = 0;
  const more = element("button", { type: "button" });
  const grow = () => {
    const added = items.slice(shown, (shown += size)).map(render);
    more.before(...added);
    more.textContent = `Show more (${(items.length - shown).toLocaleString("en")} left)`;
    more.hidden = shown >= items.length;
    return added;
  };
  more.onclick = () => {
    const [first] = grow();
    (first.querySelector("a, summary") ?? Object.assign(first, { tabIndex: -1 })).focus();
  };
  parent.append(more);
  grow();
  return parent;
}

function chart(title, items, link, total, size) {
  const longest = items.reduce((most, item) => Math.max(most, item.count), 0);
  const render = (item) => bar(link(item), item.count / longest, item.count, total ? percent(item.count / total) : "");
  const row = ({ name, text, count }) => [name ?? frameOrNone(text), count, ...(total ? [figure(count / total)] : [])];
  return saveable(paged(card(title), items, render, size), ["item", "count", ...(total ? ["share"] : [])], () => items.map(row));
}

// Its content is made when it is first opened.
function folded(className, summary, content, open = false) {
  const view = element("details", { className }, element("summary", {}, summary));
  let filled = false;
  const fill = async () => {
    if (filled) return;
    filled = true;
    const parts = content();
    view.append(...(parts instanceof Promise ? await parts : parts));
  };
  view.addEventListener("toggle", fill);
  if ((view.open = open)) fill();
  return view;
}

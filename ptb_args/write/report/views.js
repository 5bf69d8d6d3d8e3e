// The views, each at an address such as #/verb/give.

const heading = (...text) => element("h1", {}, text);
const capital = (text) => text[0].toUpperCase() + text.slice(1);
const TITLES = { class: "Classes", coarse: "Coarse frames", frame: "Fine frames" };

// The words that have a frame more often than other words do, and apart from them the rest.
function frameCards(frame, pos) {
  const render = ({ word, count, g2 }) => {
    const rows = word.frames.filter((each) => each.examples && each.path[LEVELS.indexOf(frame.level)] === frame.text);
    const name = [wordLink(word), element("span", { className: "note" }, ` G² ${g2.toFixed(1)}`)];
    const line = bar(name, count / word.count, count, percent(count / word.count));
    return element("div", { className: "fine" }, line, bestExample(word, rows));
  };
  const list = (title, uses) => {
    const rows = () => uses.map(({ word, count, g2 }) => [word.name, count, word.count, figure(g2)]);
    return uses.length ? [saveable(paged(card(title), uses, render, 25), ["lemma", "count", "total", "g2"], rows)] : [];
  };
  const uses = [...frame.uses.values()].sort((a, b) => b.g2 - a.g2);
  return [
    note(`${plural(frame.count, "occurrence")} with ${plural(uses.length, pos)}. A bar is the frame's share of that ${pos}.`),
    searchCommand(frame, pos),
    ...list(`${capital(pos)}s that attract it, strongest first`, uses.filter(({ g2 }) => g2 > 0)),
    ...list(`${capital(pos)}s that have it no more often than others`, uses.filter(({ g2 }) => g2 <= 0)),
  ];
}

function frameView(level, text) {
  const cards = data.parts.flatMap((pos) => {
    const frame = framesAt(level, wordsOf(pos)).find((each) => each.text === text);
    return frame ? frameCards(frame, pos) : [];
  });
  return cards.length ? [heading(...frameName({ level, text })), ...cards] : views.missing();
}

function alternationView(name) {
  const rates = ratesOf(name);
  if (!rates.length) return views.missing();
  const { a, b, pattern } = data.alternations[name];
  const section = paged(card(`The rate of “${a}” against “${b}”`), rates, (rate) => rateBar(wordLink(rate.word), rate), 50);
  const rows = () => rates.map((rate) => [rate.word.name, ...rateCells(rate)]);
  return [heading(`Alternation: ${name}`), note(element("i", {}, pattern)), saveable(section, ["lemma", ...RATE_COLUMNS], rows)];
}

function frameChart(title, level, pos, size) {
  return chart(title, framesAt(level, wordsOf(pos)), frameLink, sum(wordsOf(pos)), size);
}

const wordChart = (title, pos, size) => chart(title, wordsOf(pos), wordLink, sum(wordsOf(pos)), size);

function comparison() {
  const view = template("compare");
  const cells = (row) => [...row.cells].map((cell) => cell.textContent);
  for (const table of view.querySelectorAll("table")) {
    saveable(table.parentNode, cells(table.rows[0]), () => [...table.tBodies[0].rows].map(cells));
  }
  const causes = [...view.querySelectorAll(".cause")];
  const rows = () => causes.map((cause) => [...cause.querySelectorAll("b")].map((cell) => cell.textContent));
  saveable(view.lastElementChild, ["cause", "count"], rows);
  return [view];
}

const views = {
  overview: () => [
    template("overview"),
    ...data.parts.flatMap((pos) => [
      wordChart(`Commonest ${pos}s`, pos, 12),
      frameChart(`Commonest frames of ${pos}s`, "coarse", pos, 12),
    ]),
  ],
  frames: () => [
    heading("Frames"),
    ...data.parts.flatMap((pos) => LEVELS.map((level) => frameChart(`${TITLES[level]} of ${pos}s`, level, pos, 30))),
  ],
  alternation: alternationView,
  compare: comparison,
  key: () => [template("key")],
  search(query = "") {
    if (!query.trim()) return [heading("Search"), note("Type a word, a preposition, a frame or the name of an alternation.")];
    const found = searchResults(query);
    return [heading(`Search: ${query}`), ...(found.length ? found : [note("No word, frame or preposition matches.")])];
  },
  missing: () => [heading("Not in this lexicon"), note("Search above, or go back to the overview.")],
};
for (const level of LEVELS) views[level] = (text) => frameView(level, text);
for (const pos of data.parts) {
  views[pos] = (name, example) => wordView(pos, name, example);
  views[`${pos}s`] = () => [heading(`${capital(pos)}s`), wordChart(plural(wordsOf(pos).length, pos), pos, 200)];
}

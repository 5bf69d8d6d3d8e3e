// The views, each at an address such as #/verb/give.

const heading = (...text) => element("h1", {}, text);
const capital = (text) => text[0].toUpperCase() + text.slice(1);
const TITLES = { class: "Classes", coarse: "Coarse frames", frame: "Fine frames" };

const SIGNIFICANT = 3.84; // G² at the 5% level.

// The words that have something more often than other words do, and apart from them the rest.
function attractionCards(all, pos, exampleOf) {
  const render = (use) => {
    const { word, count, g2 } = use;
    const name = [wordLink(word), element("span", { className: "note" }, ` G² ${Number(g2.toFixed(1)).toFixed(1)}`)];
    return element("div", { className: "fine" }, bar(name, count / word.count, count, percent(count / word.count)), exampleOf(use));
  };
  const list = (title, test) => {
    const uses = all.filter(({ g2 }) => test(g2)).sort((a, b) => b.g2 - a.g2);
    const rows = () => uses.map(({ word, count, g2 }) => [word.name, count, word.count, figure(count / word.count), figure(g2)]);
    return uses.length ? [saveable(paged(card(title), uses, render, 25), ["lemma", "count", "total", "share", "g2"], rows)] : [];
  };
  return [
    ...list(`${capital(pos)}s that attract it, strongest first`, (g2) => g2 >= SIGNIFICANT),
    ...list(`${capital(pos)}s that have it more often than others, but not significantly (G² under ${SIGNIFICANT})`, (g2) => g2 > 0 && g2 < SIGNIFICANT),
    ...list(`${capital(pos)}s that have it no more often than others`, (g2) => g2 <= 0),
  ];
}

const extent = (count, uses, pos) => note(`${plural(count, "occurrence")} with ${plural(uses.length, pos)}. A bar is its share of that ${pos}.`);

function frameCards(frame, pos) {
  const isOwn = (row) => row.examples && row.path[LEVELS.indexOf(frame.level)] === frame.text;
  const uses = [...frame.uses.values()];
  const cards = attractionCards(uses, pos, ({ word }) => bestExample(word, word.frames.filter(isOwn)));
  return [extent(frame.count, uses, pos), searchCommand(frame, pos), ...cards];
}

function cellView(column, text) {
  const cell = cellsOf(column).find((each) => each.text === text);
  if (!cell) return views.missing();
  const title = column === "roles" ? [heading("Roles: ", frameText(text))] : [heading(`Construction: ${text}`), note(data.constructions[text])];
  const cards = attractionCards(cell.uses, "verb", ({ glimpses }) => glimpseView(glimpses[0]));
  return [...title, extent(cell.count, cell.uses, "verb"), cellCommand([[column, text]]), ...cards];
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
  const render = (rate) => element("div", { className: "fine" }, rateBar(wordLink(rate.word), rate), rate.glimpses.flatMap((each) => each.slice(0, 1)).map(glimpseView));
  const section = paged(card(`The rate of “${a}” against “${b}”`), rates, render, 50);
  const rows = () => rates.map((rate) => [rate.word.name, ...rateCells(rate)]);
  const command = cellCommand([a, b].map((variant) => [`variant_${name}`, variant]));
  const columns = ["lemma", `count_${a}`, `count_${b}`, "rate", "low", "high"];
  return [heading(`Alternation: ${name}`), note(element("i", {}, pattern)), command, saveable(section, columns, rows)];
}

function frameChart(title, level, pos, size) {
  return chart(title, framesAt(level, wordsOf(pos)), frameLink, sum(wordsOf(pos)), size);
}

const wordChart = (title, pos, size) => chart(title, wordsOf(pos), wordLink, sum(wordsOf(pos)), size);

function comparison() {
  const view = template("compare");
  const cells = (row) => [...row.cells].map((cell) => (cell.textContent === "-" ? "" : cell.textContent));
  for (const table of view.querySelectorAll("table")) {
    saveable(table.parentNode, cells(table.rows[0]), () => [...table.tBodies[0].rows].map(cells));
  }
  const causes = [...view.querySelectorAll(".cause")];
  const rows = () => causes.map((cause) => [cause.querySelector("b").textContent, ...cause.querySelector(".count").textContent.split(" · ")]);
  saveable(view.lastElementChild, ["cause", "count", "share"], rows);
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
    ...(data.parts.includes("verb") ? [chart("Constructions", cellsOf("construction"), cellLink, sum(wordsOf("verb")), 9)] : []),
  ],
  alternation: alternationView,
  construction: (text) => cellView("construction", text),
  roles: (text) => cellView("roles", text),
  compare: comparison,
  key: () => [template("key")],
  search(query = "") {
    if (!query.trim()) return [heading("Search"), note("Type a word, a preposition, a frame, or the name of a construction or an alternation.")];
    const found = searchResults(query);
    return [heading(`Search: ${query}`), ...(found.length ? found : [note("No word, frame or preposition matches.")])];
  },
  missing: () => [heading("Not in this lexicon"), note("Search above, or go back to the overview.")],
};
for (const level of LEVELS) views[level] = (text) => frameView(level, text);
for (const pos of data.parts) {
  views[pos] = (name, example, selected) => wordView(pos, name, example, selected);
  views[`${pos}s`] = () => [heading(`${capital(pos)}s`), wordChart(plural(wordsOf(pos).length, pos), pos, 200)];
}

// The views, each at an address such as #/verb/give.

const heading = (...text) => element("h1", {}, text);
const capital = (text) => text[0].toUpperCase() + text.slice(1);
const TITLES = { class: "Classes", coarse: "Coarse frames", frame: "Fine frames" };

function frameView(level, text) {
  const cards = data.parts.flatMap((pos) => {
    const frame = framesAt(level, wordsOf(pos)).find((each) => each.text === text);
    if (!frame) return [];
    const uses = [...frame.uses.values()].sort((a, b) => b.g2 - a.g2);
    const render = ({ word, count, g2 }) => {
      const rows = word.frames.filter((each) => each.examples && each.path[LEVELS.indexOf(level)] === text);
      const name = [wordLink(word), element("span", { className: "note" }, ` G² ${g2.toFixed(1)}`)];
      const line = bar(name, count / word.count, count, percent(count / word.count));
      return element("div", { className: "fine" }, line, bestExample(word, rows));
    };
    const about = note(`${plural(frame.count, "occurrence")} with ${plural(uses.length, pos)}. A bar is the frame's share of that ${pos}.`);
    const section = paged(card(`${capital(pos)}s that attract it, strongest first`, about, searchCommand(frame, pos)), uses, render, 25);
    return [saveable(section, ["lemma", "count", "total", "g2"], () => uses.map(({ word, count, g2 }) => [word.name, count, word.count, g2]))];
  });
  return cards.length ? [heading(...frameName({ level, text })), ...cards] : views.missing();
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
  compare: comparison,
  key: () => [template("key")],
  search(query = "") {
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

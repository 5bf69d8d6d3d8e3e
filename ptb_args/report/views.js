// The views, each at an address such as #/verb/give.

const heading = (...text) => element("h1", {}, text);
const capital = (text) => text[0].toUpperCase() + text.slice(1);
const TITLES = { class: "Classes", coarse: "Coarse frames", frame: "Fine frames" };

// A word's classes, which open to coarse frames, then to fine frames with their examples.
function branches(word, above, wanted) {
  const isUnder = (row, path) => path.every((text, i) => row.path[i] === text);
  const rows = word.frames.filter((row) => row.path.length === above.length + 1 && isUnder(row, above));
  return rows.map((row, n) => {
    const frame = { level: LEVELS[above.length], text: row.path.at(-1) };
    const share = row.count / word.count;
    const line = (label) => bar(label, share, row.count, percent(share), [row.low, row.high]);
    if (row.examples) {
      const views = row.examples.map(exampleAt).map((each) => exampleView(each, word, frame.text, each.name === wanted));
      return element("div", { className: "fine" }, line(frameLink(frame)), views);
    }
    const holds = (each) => isUnder(each, row.path) && each.examples?.some((place) => exampleAt(place).name === wanted);
    const open = wanted ? word.frames.some(holds) : above.length ? n === 0 : word.frames.length <= 9;
    const link = element("a", { href: address(frame.level, frame.text), className: "note" }, `Other ${word.pos}s with it`);
    return folded(frame.level, line(frameText(frame.text)), () => [...branches(word, row.path, wanted), link], open);
  });
}

function fillers(word) {
  const slots = Object.entries(word.fillers).map(([slot, found]) => [
    element("dt", {}, frameText(slot)),
    element("dd", {}, found.map(([text, count]) => [element("span", { className: "filler" }, text, element("small", {}, count)), " "])),
  ]);
  return slots.length ? [card("Typical fillers", element("dl", { className: "key" }, slots))] : [];
}

function wordView(pos, name, wanted) {
  const word = everything.find((each) => each.pos === pos && each.name === name);
  if (!word) return views.missing();
  const relatives = everything.filter((each) => each.lemma === word.lemma && each !== word);
  const facts = [pos, plural(word.count, "occurrence"), ...(pos === "verb" ? [`${percent(word.passive / word.count)} passive`] : [])];
  const links = relatives.map((each, n) => [n ? ", " : "See also ", wordLink(each), each.pos === pos ? "" : ` (${each.pos})`]);
  return [
    heading(name),
    note(facts.join(" · ")),
    note(...links),
    card("Classes, with 95% intervals", branches(word, [], wanted), template("legend")),
    ...fillers(word),
  ];
}

function frameView(level, text) {
  const cards = data.parts.flatMap((pos) => {
    const frame = framesAt(level, wordsOf(pos)).find((each) => each.text === text);
    if (!frame) return [];
    const uses = [...frame.uses.values()].sort((a, b) => b.g2 - a.g2);
    const render = ({ word, count, g2 }) => {
      const row = word.frames.find((each) => each.examples && each.path[LEVELS.indexOf(level)] === text);
      const name = [wordLink(word), element("span", { className: "note" }, ` G² ${g2.toFixed(1)}`)];
      const line = bar(name, count / word.count, count, percent(count / word.count));
      return element("div", { className: "fine" }, line, exampleView(exampleAt(row.examples[0]), word, row.path[2]));
    };
    const about = note(`${plural(frame.count, "occurrence")} with ${plural(uses.length, pos)}. A bar is the frame's share of that ${pos}.`);
    return [paged(card(`${capital(pos)}s that attract it, strongest first`, about), uses, render, 25)];
  });
  return cards.length ? [heading(frameText(text)), ...cards] : views.missing();
}

function frameChart(title, level, pos, size) {
  return chart(title, framesAt(level, wordsOf(pos)), frameLink, sum(wordsOf(pos)), size);
}

const wordChart = (title, pos, size) => chart(title, wordsOf(pos), wordLink, sum(wordsOf(pos)), size);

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
  compare: () => [template("compare")],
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

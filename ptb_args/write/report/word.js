// The page of one word: its classes, constructions, roles, alternations and fillers.

const isUnder = (row, path) => path.every((text, i) => row.path[i] === text);
const isPlain = ({ examples: [[, , isFirstPlain]] }) => isFirstPlain;

// From the commonest of these fine frames that has a plain example: active, with nothing displaced.
function bestExample(word, rows) {
  const row = rows.find(isPlain) ?? rows[0];
  return exampleView(exampleAt(row.examples[0]), word, row.path[2]);
}

// A word's classes, which open to coarse frames, then to fine frames with their examples.
function branches(word, above, wanted) {
  const rows = word.frames.filter((row) => row.path.length === above.length + 1 && isUnder(row, above));
  return rows.flatMap((row, n) => {
    const frame = { level: LEVELS[above.length], text: row.path.at(-1) };
    const share = row.count / word.count;
    const line = (label) => bar(label, share, row.count, percent(share), row.interval);
    const command = searchCommand(frame, word.pos, word, row.onlyCoarse);
    if (row.examples) {
      const views = row.examples.map(exampleAt).map((each) => exampleView(each, word, frame.text, each.name === wanted));
      return element("div", { className: "fine" }, line(frameLink(frame)), views, command);
    }
    const fine = word.frames.filter((each) => each.examples && isUnder(each, row.path));
    const isWanted = fine.some((each) => each.examples.some((place) => exampleAt(place).name === wanted));
    const link = element("a", { href: address(frame.level, frame.text), className: "note" }, `Other ${word.pos}s with it`);
    const content = () => [...branches(word, row.path, wanted), ...(above.length ? [] : [command]), link];
    const view = folded(frame.level, line(frameName(frame)), content, wanted ? isWanted : above.length > 0 && n === 0);
    return above.length ? view : [view, bestExample(word, fine)];
  });
}

function classes(word, wanted) {
  const columns = ["class", "coarse", "frame", "count", "low", "high", "g2"];
  const rows = () => word.frames.map(({ path, count, interval, g2 }) => [...[0, 1, 2].map((n) => frameOrNone(path[n])), count, ...[...interval, g2].map(figure)]);
  return saveable(card("Classes, with 95% intervals", branches(word, [], wanted), template("legend")), columns, rows);
}

function tally(word, column, title, label) {
  const items = (word.tallies[column] ?? []).map(([text, count]) => ({ text, count }));
  return items.length ? [chart(title, items, ({ text }) => label(text), word.count, 9)] : [];
}

const rateBar = (label, { a, b, interval }) => bar(label, a / (a + b), `${a}/${a + b}`, percent(a / (a + b)), interval);
const RATE_COLUMNS = ["count_a", "count_b", "rate", "low", "high"];
const rateCells = ({ a, b, interval }) => [a, b, ...[a / (a + b), ...interval].map(figure)];
const alternationLink = (name) => element("a", { href: address("alternation", name) }, name);

function alternations({ alternations }) {
  const lines = alternations.map((rate) => {
    const { a, b, pattern } = data.alternations[rate.name];
    return rateBar([alternationLink(rate.name), `: ${a} against ${b}`, element("i", { className: "note pattern" }, pattern)], rate);
  });
  const rows = () => alternations.map((rate) => [rate.name, ...rateCells(rate)]);
  const section = card("Alternations: the rate of the first variant", lines);
  return lines.length ? [saveable(section, ["alternation", ...RATE_COLUMNS], rows)] : [];
}

// A filler is a button, which shows its example under the slot.
function slotView({ slot, words, pronouns }) {
  const shown = element("p", { className: "snippet", ariaLive: "polite" });
  const button = ({ text, count, logDice, id, parts }) => {
    const example = [parts.map((part, n) => [n % 2 ? element("b", {}, part) : part, " "]), element("span", { className: "note" }, id)];
    const onclick = () => shown.replaceChildren(element("span", {}, example));
    const figures = logDice === null ? `${count}` : `${count} (${logDice.toFixed(1)})`;
    return element("button", { type: "button", className: "filler", onclick }, text, " ", element("small", {}, figures));
  };
  const apart = pronouns.length ? element("div", { className: "pronouns note" }, "Pronouns: ", pronouns.map(button)) : "";
  return [element("dt", {}, frameText(slot)), element("dd", {}, words.map(button), apart, shown)];
}

function fillers({ slots }) {
  const title = "Typical fillers";
  if (!slots.length) return [card(title, note("No word was seen twice in one slot."))];
  const about = note("These were seen at least twice. Each has its count, and in brackets its logDice.");
  const section = card(title, about, element("dl", { className: "key" }, slots.map(slotView)));
  const cells = (slot, { text, count, logDice }) => [slot, text, count, figure(logDice)];
  const rows = () => slots.flatMap(({ slot, words, pronouns }) => [...words, ...pronouns].map((each) => cells(slot, each)));
  return [saveable(section, ["slot", "filler", "count", "log_dice"], rows)];
}

function wordView(pos, name, wanted) {
  const word = everything.find((each) => each.pos === pos && each.name === name);
  if (!word) return views.missing();
  const relatives = everything.filter((each) => each.lemma === word.lemma && each !== word);
  const facts = [pos, plural(word.count, "occurrence"), ...(pos === "verb" ? [`${percent(word.passive / word.count)} passive`] : [])];
  const links = relatives.map((each, n) => [n ? ", " : "See also ", wordLink(each), each.pos === pos ? "" : ` (${each.pos})`]);
  const cards = [
    ...tally(word, "construction", "Constructions", (text) => text),
    ...tally(word, "roles", "Roles, by PropBank's numbers", frameText),
    ...alternations(word),
    ...fillers(word),
  ];
  return [heading(name), note(facts.join(" · ")), note(...links), classes(word, wanted), ...cards];
}

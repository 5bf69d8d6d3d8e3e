// The page of one word: its senses, classes, constructions, roles, alternations and fillers.

const isUnder = (row, path) => path.every((text, i) => row.path[i] === text);
const isPlain = ({ examples: [[, , isFirstPlain]] }) => isFirstPlain;

// From the commonest of these fine frames that has a plain example: active, with nothing displaced.
function bestExample(word, rows) {
  const row = rows.find(isPlain) ?? rows[0];
  return exampleView(exampleAt(row.examples[0]), word, row.path[2]);
}

// A word's classes, which open to coarse frames, then to fine frames with their examples.
function branches(word, above, wanted, rows = word.frames.filter((row) => row.path.length === above.length + 1 && isUnder(row, above))) {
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
  const columns = ["class", "coarse", "frame", "count", "share", "low", "high", "g2"];
  const rows = () => word.frames.map(({ path, count, interval, g2 }) => [...[0, 1, 2].map((n) => frameOrNone(path[n])), count, ...[count / word.count, ...interval, g2].map(figure)]);
  return saveable(card("Classes, with 95% intervals", branches(word, [], wanted), template("legend")), columns, rows);
}

// Each value opens to its examples.
function tally(word, column, title, about) {
  const items = (word.tallies[column] ?? []).map(([text, count, , glimpses]) => ({ column, text, count, glimpses }));
  const render = (cell) => {
    const line = bar(cellName(cell), cell.count / word.count, cell.count, percent(cell.count / word.count));
    const link = element("a", { href: address(column, cell.text), className: "note" }, "Other verbs with it");
    return folded("cell", line, () => [...cell.glimpses.map(glimpseView), cellCommand([[column, cell.text]], word), link]);
  };
  const rows = () => items.map(({ text, count }) => [text, count, figure(count / word.count)]);
  return items.length ? [saveable(paged(card(title, note(about)), items, render, 9), [column, "count", "share"], rows)] : [];
}

const rateBar = (label, { a, b, interval }) => bar(label, a / (a + b), `${a}/${a + b}`, percent(a / (a + b)), interval);
const rateCells = ({ a, b, interval }) => [a, b, ...[a / (a + b), ...interval].map(figure)];
const alternationLink = (name) => element("a", { href: address("alternation", name) }, name);

function alternations(word) {
  const variantsOf = ({ name }) => [data.alternations[name].a, data.alternations[name].b];
  const lines = word.alternations.map((rate) => {
    const variants = variantsOf(rate);
    const label = [`${rate.name}: ${variants.join(" against ")}`, element("i", { className: "note pattern" }, data.alternations[rate.name].pattern)];
    const side = (variant, n) => [element("h3", {}, variant), ...rate.glimpses[n].map(glimpseView), cellCommand([[`variant_${rate.name}`, variant]], word)];
    const link = element("a", { href: address("alternation", rate.name), className: "note" }, "Other verbs with it");
    return folded("cell", rateBar(label, rate), () => [...variants.flatMap((variant, n) => (rate.glimpses[n].length ? side(variant, n) : [])), link]);
  });
  const rows = () => word.alternations.map((rate) => [rate.name, ...variantsOf(rate), ...rateCells(rate)]);
  const columns = ["alternation", "variant_a", "variant_b", "count_a", "count_b", "rate", "low", "high"];
  return lines.length ? [saveable(card("Alternations: the rate of the first variant", lines), columns, rows)] : [];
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

// The coarse frames that have these selected words, each open to its examples.
function framesWithCard(word, selected) {
  const rows = framesWith(word, selected).flatMap((row) => branches(word, row.path.slice(0, 1), undefined, [row]));
  return rows.length ? [card(`Frames with “${selected}”`, rows)] : [];
}

// "Found" is a verb of its own, and a form of "find".
const isRelated = (word, other) => other.lemma === word.lemma || word.forms.includes(other.name) || (other.name === other.lemma && other.forms.includes(word.name));

const WHY_DIFFERENT =
  "A construction goes by meaning too, and a class by form alone, so their shares differ even where they share a name. " +
  "“Told her that it sank” is a ditransitive construction, but the class has only two noun phrases. Every passive counts as “passive” here.";

function wordView(pos, name, wanted, selected) {
  const word = everything.find((each) => each.pos === pos && each.name === name);
  if (!word) return views.missing();
  const relatives = everything.filter((each) => each !== word && isRelated(word, each));
  const facts = [pos, plural(word.count, "occurrence"), ...(pos === "verb" ? [`${percent(word.passive / word.count)} passive`] : [])];
  const links = relatives.map((each, n) => [n ? ", " : "See also ", wordLink(each), each.pos === pos ? "" : ` (${each.pos})`]);
  const cards = [
    ...tally(word, "construction", "Constructions", WHY_DIFFERENT),
    ...tally(word, "roles", "Roles, by PropBank's numbers", "These are the frames of all its senses together."),
    ...alternations(word),
    ...fillers(word),
  ];
  return [heading(name), note(facts.join(" · ")), note(...links), ...(selected ? framesWithCard(word, selected) : []), ...senseCards(word), classes(word, wanted), ...cards];
}

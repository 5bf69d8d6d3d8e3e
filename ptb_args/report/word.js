// The page of one word: its classes, its alternations and its fillers.

const isUnder = (row, path) => path.every((text, i) => row.path[i] === text);
const isPlain = (row) => row.examples[0][2];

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
    const line = (label) => bar(label, share, row.count, percent(share), [row.low, row.high]);
    const command = searchCommand(frame, word.pos, word);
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
  const rows = () => word.frames.map(({ path, count, low, high, g2 }) => [path[0], path[1], path[2], count, low, high, g2]);
  return saveable(card("Classes, with 95% intervals", branches(word, [], wanted), template("legend")), columns, rows);
}

function alternations({ alternations }) {
  const lines = alternations.map(([name, a, b, low, high]) => {
    const [first, second, example] = data.alternations[name];
    const label = [element("b", {}, name), `: ${first} against ${second}`, element("i", { className: "note pattern" }, example)];
    return bar(label, a / (a + b), `${a}/${a + b}`, percent(a / (a + b)), [low, high]);
  });
  const rows = () => alternations.map(([name, a, b, ...interval]) => [name, a, b, +(a / (a + b)).toFixed(3), ...interval]);
  const columns = ["alternation", "count_a", "count_b", "rate", "low", "high"];
  return lines.length ? [saveable(card("Alternations: the rate of the first variant", lines), columns, rows)] : [];
}

// A filler is a button, which shows its example under the slot.
function slotView([slot, , nouns, pronouns]) {
  const shown = element("p", { className: "snippet", ariaLive: "polite" });
  const button = ([text, count, score, id, parts]) => {
    const example = [parts.map((part, n) => [n % 2 ? element("b", {}, part) : part, " "]), element("span", { className: "note" }, id)];
    const onclick = () => shown.replaceChildren(element("span", {}, example));
    const title = score === null ? "" : `logDice ${score}`;
    return element("button", { type: "button", className: "filler", title, onclick }, text, element("small", {}, count));
  };
  const apart = pronouns.length ? element("div", { className: "pronouns note" }, "Pronouns: ", pronouns.map(button)) : "";
  return [element("dt", {}, frameText(slot)), element("dd", {}, nouns.map(button), apart, shown)];
}

function fillers({ slots }) {
  const list = (some) => element("dl", { className: "key" }, some.map(slotView));
  const rare = slots.filter(([, count]) => count === 1);
  const section = card("Typical fillers, by logDice", list(slots.filter(([, count]) => count > 1)));
  if (rare.length) section.append(folded("rare note", `${plural(rare.length, "slot")} seen once`, () => [list(rare)]));
  const rows = () => slots.flatMap(([slot, , ...kinds]) => kinds.flat().map((filler) => [slot, ...filler.slice(0, 3)]));
  return slots.length ? [saveable(section, ["slot", "filler", "count", "log_dice"], rows)] : [];
}

function wordView(pos, name, wanted) {
  const word = everything.find((each) => each.pos === pos && each.name === name);
  if (!word) return views.missing();
  const relatives = everything.filter((each) => each.lemma === word.lemma && each !== word);
  const facts = [pos, plural(word.count, "occurrence"), ...(pos === "verb" ? [`${percent(word.passive / word.count)} passive`] : [])];
  const links = relatives.map((each, n) => [n ? ", " : "See also ", wordLink(each), each.pos === pos ? "" : ` (${each.pos})`]);
  return [heading(name), note(facts.join(" · ")), note(...links), classes(word, wanted), ...alternations(word), ...fillers(word)];
}

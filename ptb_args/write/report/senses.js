// A verb's entries: a card for each sense, with its roles and its patterns.

const ROLE_HUES = { ARG0: "Subject", ARG1: "DirObj", ARG2: "SecondObj", ARG3: "IndirectObj", ARG4: "LocDirObj" };
const ROLE_COLUMNS = ["role", "thematic", "status", "share", "forms", "fillers"];

// A short example, with its numbered roles in colour.
function glimpseView([id, stretches]) {
  const stretch = ([label, text]) => {
    if (label === "" || label === "V") return label ? element("b", {}, text) : text;
    const phrase = element("span", { className: "phrase" }, text, element("small", {}, label));
    if (label in ROLE_HUES) phrase.style.setProperty("--hue", `var(--${ROLE_HUES[label]})`);
    return phrase;
  };
  return element("p", { className: "glimpse" }, stretches.map((each) => [stretch(each), " "]), element("span", { className: "note" }, id));
}

function roleTable(roles) {
  const row = ([role, thematic, status, share, forms, fillers]) => {
    const cells = [thematic, status, share === null ? "" : percent(share), element("code", {}, forms.join(", ")), fillers.join(", ")];
    const named = cells.map((cell, n) => {
      const node = element("td", {}, cell);
      node.dataset.name = ROLE_COLUMNS[n + 1];
      return node;
    });
    return element("tr", {}, element("th", { scope: "row" }, role), named);
  };
  const head = element("tr", {}, ROLE_COLUMNS.map((name) => element("th", { scope: "col" }, name)));
  return element("table", { className: "scores roles" }, element("thead", {}, head), element("tbody", {}, roles.map(row)));
}

// What is rare may be a parser's error, so it is folded away, under a line that says how much it is.
function withRareFolded(items, noun, render) {
  const rare = items.filter((item) => item.isRare);
  const summary = element("span", { className: "note" }, `${plural(rare.length, `rare ${noun}`)}, with ${plural(sum(rare), "occurrence")}`);
  return [...items.filter((item) => !item.isRare).map(render), ...(rare.length ? [folded("rare", summary, () => rare.map(render))] : [])];
}

function senseCard(word, sense) {
  const patternView = ({ text, count, covers, glimpses }) => {
    const conditions = [["sense", sense.name], ...covers.map((roles) => ["roles", roles])];
    const line = bar(frameText(text), count / sense.count, count, percent(count / sense.count));
    const opened = () => [...glimpses.slice(1).map(glimpseView), cellCommand(conditions, { name: word.lemma, lemma: word.lemma })];
    return element("div", { className: "entry" }, folded("cell", line, opened), glimpseView(glimpses[0]));
  };
  const about = note([plural(sense.count, "occurrence"), ...sense.classes].join(" · "));
  const roles = sense.roles.length ? roleTable(sense.roles) : "";
  const section = card(sense.name || "No sense in PropBank", about, roles, withRareFolded(sense.patterns, "pattern", patternView));
  const rows = () => sense.patterns.map(({ text, count }) => [sense.name, text, count, figure(count / sense.count)]);
  section.className = "sense";
  return saveable(section, ["sense", "pattern", "count", "share"], rows);
}

const senseCards = (word) => withRareFolded(word.senses, "sense", (sense) => senseCard(word, sense));

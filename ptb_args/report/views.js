// The views, each at an address such as #/verb/give.

const main = document.querySelector("main");
const searchBox = document.getElementById("search");
const byCount = (pairs) => new Map(pairs.sort((a, b) => b[1] - a[1]));
const verbs = byCount(data.verbs);
const frames = byCount(data.frames);
const entries = data.entries.map(([lemma, frame, count, examples]) => ({ lemma, frame, count, examples }));
const verbTokens = data.verbs.reduce((sum, [, count]) => sum + count, 0);

const address = (...parts) => `#/${parts.map(encodeURIComponent).join("/")}`;
const template = (id) => document.getElementById(id).content.cloneNode(true);
const note = (text) => element("p", { className: "note" }, text);
const plural = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
const verbLink = (lemma) => element("a", { href: address("verb", lemma) }, lemma);
const frameText = (frame) => element("code", {}, frame ? frame.split(/(?<=\/\/)/).map((part) => element("span", {}, part)) : "(no arguments)");
const frameLink = (frame) => element("a", { href: address("frame", frame) }, frameText(frame));

function bar(label, count, longest, total) {
  const fill = element("i");
  fill.style.width = `${(100 * count) / longest}%`;
  const share = count / total < 0.005 ? "<1" : Math.round((100 * count) / total);
  return element("div", { className: "bar" },
    element("span", {}, label),
    element("span", { className: "track" }, fill),
    element("span", { className: "count" }, element("b", {}, count.toLocaleString("en")), total ? ` · ${share}%` : ""));
}

// A long list grows on request, so that a large lexicon opens at once.
function paged(parent, items, render, size) {
  let shown = 0;
  const more = element("button", { type: "button" });
  more.onclick = () => {
    const added = items.slice(shown, (shown += size)).map(render);
    more.before(...added);
    more.textContent = `Show more (${(items.length - shown).toLocaleString("en")} left)`;
    if (parent.isConnected) added[0].querySelector("a").focus();
    if (shown >= items.length) more.remove();
  };
  parent.append(more);
  more.onclick();
  return parent;
}

function chart(title, rows, link, total, size) {
  const section = element("section", {}, element("h2", {}, title));
  const longest = rows.reduce((most, [, count]) => Math.max(most, count), 0);
  return paged(section, rows, ([key, count]) => bar(link(key), count, longest, total), size);
}

function withExamples(view, key, found, label, total, opened) {
  const card = (entry) => element("section", {},
    bar(label(entry), entry.count, found[0].count, total),
    entry.examples.map((example) => {
      const id = `${data.sentences[example[0]].id}:${example[1]}`;
      return exampleView(example, entry.frame, address(view, key, id), id === opened);
    }));
  return [template("legend"), paged(element("div"), found, card, opened ? found.length : 40)];
}

// The words that a frame selects stand in round brackets, as in PP-CLR#IndirectObj(out of).
function selects(frame, words) {
  return [...frame.toLowerCase().matchAll(/\(\[?([^()\[\]]*)/g)].some(([, inside]) => ` ${inside} `.includes(` ${words} `));
}

const views = {
  overview: () => [
    template("overview"),
    chart("Commonest frames", [...frames], frameLink, verbTokens, 14),
    chart("Commonest verbs", [...verbs], verbLink, verbTokens, 14),
  ],
  verbs: () => [element("h1", {}, "Verbs"), chart(plural(verbs.size, "verb"), [...verbs], verbLink, verbTokens, 200)],
  frames: () => [element("h1", {}, "Frames"), chart(plural(frames.size, "frame"), [...frames], frameLink, verbTokens, 200)],
  compare: () => [template("compare")],

  verb(lemma, opened) {
    const found = entries.filter((entry) => entry.lemma === lemma);
    if (!found.length) return views.missing();
    const summary = note(`${plural(verbs.get(lemma), "occurrence")} in ${plural(found.length, "frame")}`);
    return [element("h1", {}, lemma), summary, ...withExamples("verb", lemma, found, (e) => frameLink(e.frame), verbs.get(lemma), opened)];
  },

  frame(frame, opened) {
    const found = entries.filter((entry) => entry.frame === frame);
    if (!found.length) return views.missing();
    const summary = note(`${plural(frames.get(frame), "occurrence")} with ${plural(found.length, "verb")}`);
    return [element("h1", {}, frameText(frame)), summary, ...withExamples("frame", frame, found, (e) => verbLink(e.lemma), frames.get(frame), opened)];
  },

  search(query = "") {
    const words = query.trim().toLowerCase();
    const rank = ([lemma]) => (lemma === words ? 0 : lemma.startsWith(words) ? 1 : 2);
    const lemmas = [...verbs].filter(([lemma]) => lemma.includes(words)).sort((a, b) => rank(a) - rank(b));
    const selecting = entries.filter((entry) => selects(entry.frame, words)).map((entry) => [entry, entry.count]);
    const matching = [...frames].filter(([frame]) => frame.toLowerCase().includes(words));
    const both = (entry) => [verbLink(entry.lemma), " ", frameLink(entry.frame)];
    const lists = [[`Verbs that select “${words}”`, selecting, both], ["Verbs", lemmas, verbLink], ["Frames", matching, frameLink]];
    const charts = lists.filter(([, rows]) => rows.length).map(([title, rows, link]) => chart(title, rows, link, 0, 12));
    return [element("h1", {}, `Search: ${query}`), ...(charts.length ? charts : [note("No verb, frame or preposition matches.")])];
  },

  missing: () => [element("h1", {}, "Not in this lexicon"), note("Search above, or go back to the overview.")],
};

function route() {
  try {
    const [name, ...parts] = location.hash.slice(2).split("/").map(decodeURIComponent);
    return [Object.hasOwn(views, name) ? name : name ? "missing" : "overview", parts];
  } catch {
    return ["missing", []];
  }
}

function show() {
  const [name, parts] = route();
  main.replaceChildren(...views[name](...parts));
  if (document.activeElement !== searchBox) searchBox.value = name === "search" ? parts[0] ?? "" : "";
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.hash === (location.hash || "#/") ? "page" : null;
  }
}

addEventListener("hashchange", () => {
  main.focus({ preventScroll: true });
  scrollTo(0, 0);
  show();
});
searchBox.addEventListener("input", () => {
  const target = searchBox.value.trim() ? address("search", searchBox.value) : "#/";
  history[route()[0] === "search" ? "replaceState" : "pushState"](null, "", target);
  show();
});
searchBox.form.addEventListener("submit", (event) => {
  event.preventDefault();
  main.querySelector("a")?.click();
});
addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== searchBox) {
    event.preventDefault();
    searchBox.focus();
  }
});
show();

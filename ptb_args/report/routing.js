// Shows the view that the address names. Back returns to a view as it was left.

const main = document.querySelector("main");
const searchBox = document.getElementById("search");
const KEPT = 50;
const visits = new Map();
let current;

function route() {
  try {
    const [name, ...parts] = location.hash.slice(2).split("/").map(decodeURIComponent);
    return [Object.hasOwn(views, name) ? name : name ? "missing" : "overview", parts];
  } catch {
    return ["missing", []];
  }
}

function show() {
  if (current) Object.assign(current, { scroll: scrollY, focus: document.activeElement });
  const [name, parts] = route();
  current = visits.get(history.state);
  if (current?.hash !== location.hash) {
    history.replaceState(history.state ?? Math.random(), "");
    current = { hash: location.hash, nodes: element("div", {}, views[name](...parts)) };
    visits.set(history.state, current);
    if (visits.size > KEPT) visits.delete(visits.keys().next().value);
  }
  main.replaceChildren(current.nodes);
  if (document.activeElement !== searchBox || current.scroll !== undefined) {
    searchBox.value = name === "search" ? parts[0] ?? "" : "";
    (main.contains(current.focus) ? current.focus : main).focus({ preventScroll: true });
  }
  scrollTo(0, current.scroll ?? 0);
  if (current.scroll === undefined) main.querySelector(".example[open]")?.scrollIntoView();
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.hash === (location.hash || "#/") ? "page" : null;
  }
}

function searchAsTyped() {
  const target = searchBox.value.trim() ? address("search", searchBox.value) : "#/";
  if (route()[0] === "search") history.replaceState(history.state, "", target);
  else history.pushState(null, "", target);
  show();
}

history.scrollRestoration = "manual";
const ready = Promise.all([unpack("words"), unpack("sentences")]).then(([entries, lines]) => {
  for (const entry of entries.filter(Boolean)) addWord(JSON.parse(entry));
  sentences = lines;
  show();
});
addEventListener("hashchange", () => ready.then(show));
searchBox.addEventListener("input", () => ready.then(searchAsTyped));
searchBox.form.addEventListener("submit", (event) => {
  event.preventDefault();
  ready.then(() => {
    searchBox.blur();
    main.querySelector("a")?.click();
  });
});
addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== searchBox) {
    event.preventDefault();
    searchBox.focus();
  }
});

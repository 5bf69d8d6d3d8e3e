// Shows the view that the address names. Back returns to a view as it was left.

const main = document.querySelector("main");
const searchBox = document.getElementById("search");
const TITLE = document.title;
const KEPT = 50;
const visits = new Map();
let current;
let held = null; // The place on the page when "/" went up to the search box.

function placeNow() {
  const drawings = [...main.querySelectorAll(".drawing")].map((box) => [box, box.scrollLeft, box.scrollTop]);
  return { scroll: scrollY, focus: document.activeElement, drawings };
}

function route() {
  try {
    const [name, ...parts] = location.hash.slice(2).split("/").map(decodeURIComponent);
    return [Object.hasOwn(views, name) ? name : name ? "missing" : "overview", parts];
  } catch {
    return ["missing", []];
  }
}

// While someone types, the search box keeps its text and the focus.
function show(isTyping = false) {
  if (current) Object.assign(current, held ?? placeNow());
  held = null;
  const [name, parts] = route();
  current = visits.get(history.state);
  if (current?.hash !== location.hash) {
    history.replaceState(history.state ?? Math.random(), "");
    current = { hash: location.hash, nodes: element("div", {}, views[name](...parts)) };
    visits.set(history.state, current);
    if (visits.size > KEPT) visits.delete(visits.keys().next().value);
  }
  main.replaceChildren(current.nodes);
  const view = name === "overview" ? "" : `${main.querySelector("h1").textContent} · `;
  document.title = view + TITLE;
  if (!isTyping) {
    searchBox.value = name === "search" ? parts[0] ?? "" : "";
    const example = main.querySelector(".example[open] > summary");
    (main.contains(current.focus) ? current.focus : example ?? main).focus({ preventScroll: true });
  }
  for (const [box, left, top] of current.drawings ?? []) box.scrollTo(left, top);
  scrollTo(0, current.scroll ?? 0);
  if (current.scroll === undefined) main.querySelector(".example[open]")?.scrollIntoView();
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.hash === (location.hash || "#/") ? "page" : null;
  }
}

// However often its text changes, one search is one step of the history.
function searchAsTyped() {
  const target = address("search", searchBox.value);
  if (route()[0] === "search") history.replaceState(history.state, "", target);
  else history.pushState(null, "", target);
  show(true);
}

history.scrollRestoration = "manual";
const ready = Promise.all([unpack("words"), unpack("sentences")]).then(([entries, lines]) => {
  for (const entry of entries.filter(Boolean)) addWord(JSON.parse(entry));
  sentences = lines;
  show(document.activeElement === searchBox);
});
addEventListener("hashchange", () => ready.then(() => show()));
searchBox.addEventListener("input", () => ready.then(searchAsTyped));
searchBox.form.addEventListener("submit", (event) => {
  event.preventDefault();
  ready.then(() => {
    if (!searchBox.value.trim()) return;
    const target = namedAddress(searchBox.value);
    if (target) location.hash = target;
    else main.focus();
  });
});
addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== searchBox) {
    event.preventDefault();
    held = placeNow();
    searchBox.focus();
    searchBox.select();
  }
});
searchBox.addEventListener("blur", () => (held = null));

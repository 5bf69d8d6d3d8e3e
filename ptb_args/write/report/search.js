// Finds words by any of their forms or by the words that they select, and frames, constructions and alternations by their names.

const SELECTED = ["preposition", "particle", "complementizer", "fixed word"];

// From 0 for any form of the very word; -1 for no match.
function closeness(word, query) {
  const particle = word.name.slice(word.lemma.length);
  if (word.name === query || word.forms.some((form) => form + particle === query)) return 0;
  if (word.lemma === query || word.forms.includes(query)) return 2;
  return word.name.startsWith(query) ? 3 : word.name.includes(query) && !particle ? 4 : -1;
}

// A row for each of these words that selects the text as a preposition, or as another kind of word.
function selecting(kind, text, among) {
  const row = (word) => {
    const [, count] = word.tallies[kind]?.find(([selected]) => selected === text) ?? [];
    return count ? [{ word, name: `${word.name} ${text}`, text, count }] : [];
  };
  return among.flatMap(row);
}

// The word's coarse frames that select all these words: NP(rise)//PP(to)// for "rise to".
function framesWith(word, text) {
  const selectedIn = (frame) => [...frame.matchAll(/\(([^()]*)\)/g)].flatMap(([, inside]) => inside.split(" "));
  return word.frames.filter(({ path }) => path.length === 2 && text.split(" ").every((each) => selectedIn(path[1]).includes(each)));
}

// "give rise to" is a word with several that it selects in one frame.
function expressions(query) {
  const [first, ...rest] = query.split(" ");
  const text = rest.join(" ");
  const rows = rest.length > 1 ? words.filter((word) => closeness(word, first) === 0) : [];
  return rows.map((word) => ({ word, name: `${word.name} ${text}`, text, count: sum(framesWith(word, text)) })).filter(({ count }) => count);
}

// "on" finds all words that select it. "depended on" and "give up on" are each one word with what it selects.
function selectors(kind, query) {
  const parts = query.split(" ");
  const rows = selecting(kind, query, words);
  for (let n = 1; n < parts.length; n++) {
    const named = everything.filter((word) => closeness(word, parts.slice(0, n).join(" ")) === 0);
    rows.push(...selecting(kind, parts.slice(n).join(" "), named));
  }
  return byCount(rows);
}

function namesOfFrame({ level, text }) {
  const plainNames = level === "class" ? [data.classes[text], ...(data.otherNames[text] ?? [])] : [];
  return [text.toLowerCase(), ...plainNames];
}

function findAll(typed) {
  const query = typed.trim().toLowerCase().replace(/\s+/g, " ");
  const ranked = everything.map((word) => ({ word, rank: closeness(word, query) })).sort((a, b) => a.rank - b.rank || b.word.count - a.word.count);
  const withRank = (...ranks) => ranked.filter(({ rank }) => ranks.includes(rank)).map(({ word }) => word);
  const frames = LEVELS.flatMap((level) => framesAt(level));
  const isNamed = (frame) => namesOfFrame(frame).includes(query);
  const isNamedInPart = (frame) => !isNamed(frame) && namesOfFrame(frame).some((name) => name.includes(query));
  const alternations = Object.keys(data.alternations).filter((name) => name.startsWith(query) || query === `${name} alternation`);
  const selected = SELECTED.map((kind) => [`Words with it as a ${kind}`, selectors(kind, query)]);
  return {
    query,
    words: withRank(0, 2),
    selectors: selected.some(([, rows]) => rows.length) ? selected : [["Expressions", expressions(query)]],
    constructions: cellsOf("construction").filter(({ text }) => text.replace("-", " ").startsWith(query.replace("-", " "))),
    roles: cellsOf("roles").filter(({ text }) => /sbj|arg/.test(query) && text.toLowerCase().includes(query)),
    namedFrames: frames.filter(isNamed),
    alternations: alternations.map((name) => ({ name, count: sum(ratesOf(name)) })).filter(({ count }) => count),
    longerWords: withRank(3, 4),
    otherFrames: frames.filter(isNamedInPart),
  };
}

const selectedAddress = ({ word, text }) => address(word.pos, word.name, "", text);

// "down" is a rare verb and a common particle. What follows "be" is no sign, as any preposition can.
function isMostlySelected({ words: [word], selectors, query }) {
  const rows = selectors.flatMap(([, each]) => each).filter((row) => row.text === query && row.word.lemma !== "be");
  return rows.length > 0 && (!word?.forms.length || sum(rows) > word.count);
}

function searchResults(typed) {
  const found = findAll(typed);
  const posOf = (word) => (data.parts.length > 1 ? element("span", { className: "note" }, ` (${word.pos})`) : "");
  const withPos = (word) => [wordLink(word), posOf(word)];
  const withSelected = (row) => [element("a", { href: selectedAddress(row) }, row.name), posOf(row.word)];
  const ofWords = [["Words", found.words, withPos]];
  const ofSelectors = found.selectors.map(([title, rows]) => [title, rows, withSelected]);
  const lists = [
    ...(isMostlySelected(found) ? [...ofSelectors, ...ofWords] : [...ofWords, ...ofSelectors]),
    ["Constructions", found.constructions, cellLink],
    ["Alternations", found.alternations, ({ name }) => alternationLink(name)],
    ["Words that contain it", found.longerWords, withPos],
    ["Frames", [...found.namedFrames, ...found.otherFrames], frameLink],
    ["Frames with roles", found.roles, cellLink],
  ];
  return lists.filter(([, items]) => items.length).map(([title, items, link]) => chart(title, items, link, 0, 12));
}

// What Enter opens: the one thing that the text names. With null, the list of results stays.
function namedAddress(typed) {
  const found = findAll(typed);
  const [word] = found.words;
  const selectors = found.selectors.flatMap(([, rows]) => rows);
  if (word && !isMostlySelected(found)) return address(word.pos, word.name);
  if (found.namedFrames.length) return address(found.namedFrames[0].level, found.namedFrames[0].text);
  const construction = found.constructions.find(({ text }) => text.length === found.query.length);
  if (construction) return address("construction", construction.text);
  const alternation = found.alternations.find(({ name }) => found.query.startsWith(name));
  if (alternation) return address("alternation", alternation.name);
  const [first] = selectors;
  if (first) return first.text === found.query ? null : selectedAddress(first);
  const links = [...found.longerWords.map(wordLink), ...found.otherFrames.map(frameLink), ...found.constructions.map(cellLink)];
  return links.length === 1 ? links[0].hash : null;
}

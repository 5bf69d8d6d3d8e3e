// Finds words by any of their forms or by the words that they select, and frames and alternations by their names.

const SELECTED = ["preposition", "particle", "complementizer", "fixed word"];

// From 0 for the very word; -1 for no match.
function closeness(word, query) {
  const particle = word.name.slice(word.lemma.length);
  if (word.name === query) return 0;
  if (word.forms.some((form) => form + particle === query)) return 1;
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

// "on" finds all words that select it. "depended on" and "give up on" are each one word with what it selects.
function selectors(kind, query) {
  const parts = query.split(" ");
  const rows = selecting(kind, query, words);
  for (let n = 1; n < parts.length; n++) {
    const named = everything.filter((word) => [0, 1].includes(closeness(word, parts.slice(0, n).join(" "))));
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
  const ranked = everything.map((word) => ({ word, rank: closeness(word, query) })).sort((a, b) => a.rank - b.rank);
  const withRank = (...ranks) => ranked.filter(({ rank }) => ranks.includes(rank)).map(({ word }) => word);
  const frames = LEVELS.flatMap((level) => framesAt(level));
  const isNamed = (frame) => namesOfFrame(frame).includes(query);
  const isNamedInPart = (frame) => !isNamed(frame) && namesOfFrame(frame).some((name) => name.includes(query));
  const alternations = Object.keys(data.alternations).filter((name) => name.startsWith(query) || query === `${name} alternation`);
  return {
    query,
    words: withRank(0, 1, 2),
    selectors: SELECTED.map((kind) => [kind, selectors(kind, query)]),
    namedFrames: frames.filter(isNamed),
    alternations: alternations.map((name) => ({ name, count: sum(ratesOf(name)) })).filter(({ count }) => count),
    longerWords: withRank(3, 4),
    otherFrames: frames.filter(isNamedInPart),
  };
}

function searchResults(typed) {
  const found = findAll(typed);
  const withPos = (word) => [wordLink(word), data.parts.length > 1 ? element("span", { className: "note" }, ` (${word.pos})`) : ""];
  const withSelected = ({ word, text }) => [withPos(word), ` ${text}`];
  const lists = [
    ["Words", found.words, withPos],
    ...found.selectors.map(([kind, rows]) => [`Words with it as a ${kind}`, rows, withSelected]),
    ["Alternations", found.alternations, ({ name }) => alternationLink(name)],
    ["Words that contain it", found.longerWords, withPos],
    ["Frames", [...found.namedFrames, ...found.otherFrames], frameLink],
  ];
  return lists.filter(([, items]) => items.length).map(([title, items, link]) => chart(title, items, link, 0, 12));
}

// What Enter opens: the one thing that the text names. With null, the list of results stays.
function namedAddress(typed) {
  const found = findAll(typed);
  const [word] = found.words;
  const selectors = found.selectors.flatMap(([, rows]) => rows);
  // A parser now and then takes a preposition for a verb. Such a verb has no other forms.
  if (word && (word.forms.length || !selectors.length)) return address(word.pos, word.name);
  if (found.namedFrames.length) return address(found.namedFrames[0].level, found.namedFrames[0].text);
  const alternation = found.alternations.find(({ name }) => found.query.startsWith(name));
  if (alternation) return address("alternation", alternation.name);
  const [first] = selectors;
  if (first) return first.text === found.query ? null : address(first.word.pos, first.word.name);
  const links = [...found.longerWords.map(wordLink), ...found.otherFrames.map(frameLink)];
  return links.length === 1 ? links[0].hash : null;
}

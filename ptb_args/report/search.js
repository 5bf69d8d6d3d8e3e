// Finds words by any of their forms, frames by their text or plain name, and words by the prepositions that they select.

// From 0 for the very word; -1 for no match.
function closeness(word, query) {
  const particle = word.name.slice(word.lemma.length);
  if (word.name === query) return 0;
  if (word.forms.some((form) => form + particle === query)) return 1;
  if (word.lemma === query || word.forms.includes(query)) return 2;
  return word.name.startsWith(query) ? 3 : word.name.includes(query) && !particle ? 4 : -1;
}

// The words that a frame selects stand in round brackets, as in PP(out of).
function selects(frame, text) {
  return [...frame.toLowerCase().matchAll(/\(\[?([^()\[\]]*)/g)].some(([, inside]) => ` ${inside} `.includes(` ${text} `));
}

function selecting(text, among) {
  const rows = among.flatMap((word) => word.frames.map((row) => ({ word, row, count: row.count })));
  return byCount(rows.filter(({ row }) => row.path.length === 3 && selects(row.path[2], text)));
}

function searchResults(typed) {
  const query = typed.trim().toLowerCase().replace(/\s+/g, " ");
  const ranked = everything.map((word) => [closeness(word, query), word]).filter(([rank]) => rank >= 0);
  ranked.sort((a, b) => a[0] - b[0]);
  const [first, ...rest] = query.split(" ");
  // "depended on" is a word and what it selects.
  const named = rest.length ? words.filter((word) => word.lemma === first || word.forms.includes(first)) : [];
  const pairs = [...selecting(rest.join(" "), named), ...selecting(query, words)];
  const names = ({ level, text }) => [text.toLowerCase(), level === "class" ? data.classes[text] : ""];
  const frames = LEVELS.flatMap((level) => framesAt(level)).filter((each) => names(each).some((name) => name.includes(query)));
  frames.sort((a, b) => names(b).includes(query) - names(a).includes(query));

  const withPos = (word) => [wordLink(word), data.parts.length > 1 ? element("span", { className: "note" }, ` ${word.pos}`) : ""];
  const withFrame = ({ word, row }) => [withPos(word), " ", frameLink({ level: "frame", text: row.path[2] })];
  const lists = [
    ["Words", ranked.filter(([rank]) => rank < 3).map(([, word]) => word), withPos],
    ["Words that select it", pairs, withFrame],
    ["Words that contain it", ranked.filter(([rank]) => rank >= 3).map(([, word]) => word), withPos],
    ["Frames", frames, frameLink],
  ];
  return lists.filter(([, items]) => items.length).map(([title, items, link]) => chart(title, items, link, 0, 12));
}

// What leaves the page: tables as CSV, and the command that lists every occurrence.

// As on the command line, an apostrophe keeps a spreadsheet from running a word as a formula.
function csvCell(value) {
  if (typeof value !== "string") return value ?? "";
  const text = /^\s*[=+\-@"]/.test(value) ? `'${value}` : value;
  return /[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function saveable(section, columns, rows) {
  const title = section.querySelector("h2");
  const save = () => {
    const text = [columns, ...rows()].map((row) => `${row.map(csvCell).join(",")}\n`).join("");
    const name = `${document.querySelector("h1").textContent} ${title.textContent}`.toLowerCase().replace(/[^\p{L}\d]+/gu, "-");
    const href = URL.createObjectURL(new Blob([text], { type: "text/csv" }));
    element("a", { href, download: `${name}.csv` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
  title.before(element("button", { type: "button", className: "save", onclick: save }, "Save as CSV"));
  return section;
}

const quoted = (text) => (/^[\w-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

function searchCommand({ level, text }, pos, word, onlyCoarse = []) {
  const flags = [data.search];
  if (pos !== "verb") flags.push("--pos", pos);
  if (word) flags.push(...(word.name === word.lemma ? [] : ["--phrasal"]), "--verb", quoted(word.name));
  if (level !== "frame") flags.push("--detail", level);
  flags.push("--frame", quoted(text || "none"));
  for (const cell of onlyCoarse) flags.push("--where", quoted(`column:coarse=${cell}`));
  return element("p", { className: "note command" }, "All of them: ", element("code", {}, flags.join(" ")));
}

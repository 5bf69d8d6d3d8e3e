// What leaves the page: tables as CSV, and the command that lists every occurrence.

// As on the command line, an apostrophe keeps a spreadsheet from running a word as a formula.
function csvCell(value) {
  if (typeof value !== "string") return value ?? "";
  if (/^-[\d.]+$/.test(value)) return value;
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

const wordFlags = (word) => (word ? [...(word.name === word.lemma ? [] : ["--phrasal"]), "--verb", quoted(word.name)] : []);
const whereFlags = (conditions) => conditions.flatMap(([column, value]) => ["--where", quoted(`column:${column}=${value}`)]);
const commandView = (flags) => element("p", { className: "note command" }, "All of them: ", element("code", {}, [data.search, ...flags].join(" ")));

// Each condition is a column with a value. Of those on one column, any may hold.
const cellCommand = (conditions, word) => commandView([...wordFlags(word), ...whereFlags(conditions)]);

function searchCommand({ level, text }, pos, word, onlyCoarse = []) {
  const flags = [...(pos === "verb" ? [] : ["--pos", pos]), ...wordFlags(word), ...(level === "frame" ? [] : ["--detail", level])];
  return commandView([...flags, "--frame", quoted(text || "none"), ...whereFlags(onlyCoarse.map((cell) => ["coarse", cell]))]);
}

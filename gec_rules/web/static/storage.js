// Keeping the work across reloads. A tab has its own copy; a new tab starts from the latest of any.

const NAME = "gec-rules-editor", WORDS = "gec-rules-words", VERSION = 1;
const STORES = ["sessionStorage", "localStorage"];

export function load() {
  for (const store of STORES) {
    try {
      const saved = JSON.parse(window[store].getItem(NAME));
      // The text is worth having even if another version wrote the rest.
      if (typeof saved?.text === "string") return saved.version === VERSION ? saved : { text: saved.text };
    } catch {
      // Storage is switched off or holds something else; the next store may do.
    }
  }
  return { text: "" };
}

// Whether the browser took it.
export function save(work) {
  try {
    for (const store of STORES) window[store].setItem(NAME, JSON.stringify({ version: VERSION, ...work }));
    return true;
  } catch {
    return false;
  }
}

// The reader's own words, which all tabs share.
let words = [];

export function loadWords() {
  try {
    words = JSON.parse(localStorage.getItem(WORDS)).words.filter((word) => typeof word === "string");
  } catch {
    // There are none yet, or storage is switched off and they last only as long as the page.
  }
  return words;
}

export function saveWords(next) {
  words = [...new Set(next)].sort();
  try {
    localStorage.setItem(WORDS, JSON.stringify({ version: VERSION, words }));
  } catch {
    // `save` fails too, and the page says so.
  }
}

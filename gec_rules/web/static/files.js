// Opening, copying and downloading. A file is a name, a kind of line end, and whether it was a Word document.

import { ask, byId, element, request, showProblem } from "./page.js";

export const fileNamed = (name, text = "") => ({ name, lineEnd: text.includes("\r\n") ? "\r\n" : "\n" });
// Too large to store, so a reload forgets them: a Word file's bytes, and the text that they gave.
const originals = new WeakMap();

export async function opened(chosen) {
  const { text, warning } = await ask("open", chosen);
  const file = { ...fileNamed(chosen.name.replace(/\.[^.]*$/, ""), text), isWord: (await chosen.slice(0, 4).text()) === "PK\x03\x04" };
  if (file.isWord) originals.set(file, { text, content: await base64(chosen) });
  // A text box knows only one kind of line end; the file gets its own back when it is downloaded.
  return { file, warning, text: text.replace(/\r\n?/g, "\n") };
}

function base64(blob) {
  return new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), { onerror: () => reject(reader.error) });
    reader.onload = () => resolve(reader.result.split(",").at(-1));
    reader.readAsDataURL(blob);
  });
}

export async function copy(box) {
  try {
    await navigator.clipboard.writeText(box.value);
  } catch {
    // Browsers keep the clipboard API from pages that come over plain HTTP from another machine.
    box.select();
    if (!document.execCommand("copy")) return showProblem("the browser would not copy; press Ctrl+C.");
  }
  byId("note").textContent = "· Copied";
}

function download(blob, name) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  URL.revokeObjectURL(href);
  byId("downloads").open = false;
}

export function downloadText(text, file) {
  download(new Blob([text.replaceAll("\n", file.lineEnd)], { type: "text/plain" }), `${file.name}-corrected.txt`);
}

export async function downloadMarked({ text, changes }, file, format) {
  const original = originals.get(file), content = format === "docx" && original?.text === text ? original.content : undefined;
  try {
    const response = await request("marked-copy", { text, changes, format, title: file.name, document: content });
    download(await response.blob(), `${file.name}-marked.${format}`);
    if (format === "docx" && file.isWord && !content) {
      showProblem("this copy lacks your Word file's formatting, since you have typed in the text or reloaded the page. Open the file again to keep it.");
    }
  } catch (error) {
    showProblem(`cannot make the marked-up copy: ${error.message}`);
  }
}

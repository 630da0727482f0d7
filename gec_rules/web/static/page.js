// What the editor and the rule browser share.

export const byId = (id) => document.getElementById(id);

// Strings go in as text nodes, so nothing that a user wrote is ever read as markup.
export function element(name, properties = {}, ...children) {
  const node = Object.assign(document.createElement(name), properties);
  node.append(...children);
  return node;
}

export const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
export const percent = (share) => `${Math.round(100 * share)}%`;
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export function showProblem(message) {
  byId("problem").textContent = capitalised(message);
  byId("problem").hidden = !message;
}

// A list item with a button that acts on it.
export function entry(content, action, subject, onclick) {
  return element("li", {}, element("span", {}, ...content), element("button", { onclick, ariaLabel: `${action} ${subject}` }, action));
}

// A refusal becomes an Error with the server's own words.
export async function request(path, body, method = body ? "POST" : "GET") {
  const isFile = body instanceof Blob;
  const content = body && {
    headers: { "content-type": isFile ? "application/octet-stream" : "application/json" },
    body: isFile ? body : JSON.stringify(body),
  };
  const response = await fetch(`api/${path}`, { method, ...content }).catch(() => {
    throw new Error("the server does not answer. Your text is safe; is gec-rules serve still running?");
  });
  if (response.ok) return response;
  const answer = await response.json().catch(() => null);
  throw new Error(answer?.detail ?? `the server failed with status ${response.status}`);
}

export const ask = async (...parts) => (await request(...parts)).json().catch(() => null);

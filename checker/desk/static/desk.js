// What makes the pages quicker to use. The server renders everything; this only fetches and places it.

const POLL_MS = 700;
const QUEUE_POLL_MS = 2000;
const TYPING_MS = 250;

const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const pause = (ms) => new Promise((resume) => setTimeout(resume, ms));
const asked = (name) => new URLSearchParams(location.search).get(name) ?? "";

function on(type, selector, handle) {
  document.addEventListener(type, (event) => {
    const found = event.target.closest?.(selector);
    if (found) handle(found, event);
  });
}

function onPlainClick(selector, handle) {
  on("click", selector, (found, event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    handle(found);
  });
}

function keepingFocus(change) {
  const id = document.activeElement?.id;
  change();
  if (id) document.getElementById(id)?.focus({ preventScroll: true });
  showLocalTimes();
  showMargins();
  markPlace("chosen", asked("at"));
  markPlace("pointed", document.activeElement?.closest("[data-place]")?.dataset.place);
}

async function fetchPage(address) {
  const response = await fetch(address, { headers: { Accept: "text/html" } });
  // The login has ended: the page itself leads to the form, and back.
  if (response.redirected) location.reload();
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  return { status: response.status, page };
}

// Parts that the server makes apart from their page. It answers 202 while a worker is at it.
async function load(part) {
  const address = part.dataset.load;
  while (address === part.dataset.load) {
    try {
      const { status, page } = await fetchPage(address);
      if (address !== part.dataset.load) return;
      if (status !== 202) {
        const content = page.querySelector("main [role=alert]");
        keepingFocus(() => part.replaceChildren(...(content ? [content] : page.body.childNodes)));
        part.removeAttribute("aria-busy");
        return;
      }
    } catch {
      part.textContent = document.body.dataset.offline;
    }
    await pause(POLL_MS);
  }
}

let latestSwap = 0;

// Goes to another query of this page, replacing only its regions.
async function swap(address, { quietly = false } = {}) {
  const turn = ++latestSwap;
  const regions = all("[data-region]");
  if (!quietly) regions.forEach((region) => region.setAttribute("aria-busy", "true"));
  const answer = await fetchPage(address).catch(() => null);
  if (turn !== latestSwap || (quietly && !(answer?.status < 500))) return;
  if (answer?.status !== 200) return location.replace(address);
  const fresh = regions.map((region) => answer?.page.getElementById(region.id));
  if (fresh.some((region, n) => !region || region.dataset.state !== regions[n].dataset.state)) {
    return location.replace(address);
  }
  history.replaceState(null, "", address);
  keepingFocus(() => regions.forEach((region, n) => region.replaceWith(fresh[n])));
  for (const field of all("form[data-swap] input[type=hidden][name=at]")) field.value = asked("at");
  for (const part of all("[data-load]")) {
    const source = answer.page.getElementById(part.id).dataset.load;
    if (source === part.dataset.load) continue;
    part.dataset.load = source;
    part.setAttribute("aria-busy", "true");
    load(part);
  }
}

function swapWith(changes) {
  const query = new URLSearchParams(location.search);
  for (const [name, value] of [["page", ""], ...changes]) {
    if (value) query.set(name, value);
    else query.delete(name);
  }
  return swap(`?${query}`);
}

async function followProgress() {
  for (;;) {
    await pause(document.getElementById("progress") ? POLL_MS : QUEUE_POLL_MS);
    const isBusy = document.querySelector("[data-busy]:not([aria-busy])");
    if (isBusy && !document.hidden) await swap(location.pathname + location.search, { quietly: true });
  }
}

function showLocalTimes() {
  const locale = document.documentElement.lang === "es" ? "es-CO" : "en-GB";
  const format = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short" });
  for (const time of all("time")) {
    time["local" in time.dataset ? "textContent" : "title"] = format.format(new Date(time.dateTime));
  }
}

// The margins come later than the table, and mark the few verdicts that an assumption could flip.
function showMargins() {
  for (const slot of all("[data-marked]")) {
    slot.textContent = document.querySelector(`[data-mark="${slot.dataset.marked}"]`)?.textContent ?? "";
  }
}

function markPlace(mark, label) {
  for (const shape of all(`svg .${mark}`)) shape.classList.remove(mark);
  if (!label) return;
  for (const shape of all(`svg [data-element="${CSS.escape(label)}"]`)) shape.classList.add(mark);
}

// Filters and paging
let typing;
// A form inside a part asks for that part again, with its own query.
on("submit", "form[data-reload]", (form, event) => {
  event.preventDefault();
  const part = form.closest("[data-load]");
  part.dataset.load = `${form.action}?${new URLSearchParams(new FormData(form))}`;
  part.setAttribute("aria-busy", "true");
  load(part);
});
on("submit", "form[data-swap]", (form, event) => {
  event.preventDefault();
  swapWith(new FormData(form));
});
on("input", "form[data-swap]", (form, event) => {
  clearTimeout(typing);
  typing = setTimeout(() => form.requestSubmit(), event.target.matches("select") ? 0 : TYPING_MS);
});
onPlainClick("a[data-swap]", async (link) => {
  const region = link.closest("[data-region]").id;
  await swap(link.href);
  if (link.rel) document.getElementById(region).scrollIntoView();
  else document.getElementById("drawings")?.scrollIntoView({ block: "nearest" });
});
onPlainClick("a[data-set]", async (link) => {
  await swapWith(new URLSearchParams(link.dataset.set));
  if (link.hash) document.querySelector(link.hash).scrollIntoView({ behavior: "smooth" });
  for (const field of all("form[data-swap] input[name=pack]")) field.value = asked("pack");
});
on("input", "[data-sift]", (box) => {
  const fold = (words) => words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  for (const row of all(`#${box.dataset.sift} > tbody > tr`)) {
    row.hidden = !fold(row.textContent).includes(fold(box.value.trim()));
  }
});

// The table and the pictures point at each other.
on("click", ".drawings [data-element]", async ({ dataset }) => {
  await swapWith([["at", dataset.element === asked("at") ? "" : dataset.element], ["window", ""]]);
  document.querySelector("#verdicts tbody tr").scrollIntoView({ block: "nearest", behavior: "smooth" });
});
for (const type of ["mouseover", "focusin"]) {
  on(type, "main", (_, event) => markPlace("pointed", event.target.closest("[data-place]")?.dataset.place));
}
on("click", "tr[data-row]", (row, event) => {
  if (!event.target.closest("a") && getSelection().isCollapsed) row.querySelector("th a").click();
});

// The way back from a verdict keeps the table's filters.
if (document.getElementById("verdicts")) {
  addEventListener("pagehide", () => sessionStorage.setItem(location.pathname, location.search));
}
for (const link of all("a[data-back]")) {
  const query = new URLSearchParams(sessionStorage.getItem(link.pathname) ?? link.search);
  if ((query.get("pack") ?? "0") === new URLSearchParams(link.search).get("pack")) link.search = query;
}

// Downloads that a worker must make first
onPlainClick("a[data-wait]", async (link) => {
  if (link.querySelector("small")) return;
  const note = link.appendChild(document.createElement("small"));
  note.textContent = link.dataset.wait;
  for (let retry = "&retry=true", isPending = true; isPending; retry = "") {
    const response = await fetch(link.href + retry).catch(() => null);
    response?.body.cancel();
    isPending = response?.status === 202;
    if (isPending) await pause(POLL_MS);
  }
  note.remove();
  location.assign(link.href);
});

// Forms
on("change", ".drop input", (input) => {
  input.closest(".drop").querySelector("output").value = [...input.files].map((file) => file.name).join(", ");
});
for (const type of ["dragenter", "dragleave", "drop"]) {
  on(type, ".drop", (zone) => zone.classList.toggle("over", type === "dragenter"));
}
function demandOne(group) {
  const cause = group.querySelector(":checked") ? "" : group.dataset.atLeastOne;
  group.querySelector("input").setCustomValidity(cause);
}
on("change", "[data-at-least-one]", demandOne);
addEventListener("pageshow", () => {
  all("[data-at-least-one]").forEach(demandOne);
  for (const form of all("form[aria-busy]")) form.removeAttribute("aria-busy");
});
on("submit", "form[method=post]", (form, event) => {
  if (form.hasAttribute("aria-busy")) event.preventDefault();
  form.setAttribute("aria-busy", "true");
});
// Every column offers the same long list of fields, which the page carries once.
for (const select of all("select[data-options]")) {
  const [current] = select.options;
  select.replaceChildren(document.getElementById(select.dataset.options).content.cloneNode(true));
  if (![...select.options].some((option) => option.value === current.value)) select.prepend(current);
  select.value = current.value;
}
// A guess fills in its row only when it is pressed.
for (const button of all("button[data-guess]")) {
  button.addEventListener("click", () => {
    const answer = button.closest("td").querySelector("select, input:not([type=hidden])");
    const circuit = button.closest("tr").querySelector("[name=circuit]");
    answer.value = button.dataset.guess;
    if (circuit) circuit.value = button.dataset.circuit;
  });
}

// Keyboard: / searches, the arrows walk a table, Escape closes a menu.
document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === "Escape") all(".menu[open]").forEach((menu) => (menu.open = false));
  if (event.target.matches("input, textarea, select")) return;
  const row = event.target.closest("tr[data-row]");
  const next = {
    "/": document.querySelector("input[type=search]"),
    ArrowDown: row?.nextElementSibling?.querySelector("th a"),
    ArrowUp: row?.previousElementSibling?.querySelector("th a"),
  }[event.key];
  if (!next) return;
  event.preventDefault();
  next.focus();
});
document.addEventListener("click", (event) => {
  for (const menu of all(".menu[open]")) menu.open = menu.contains(event.target);
});

showLocalTimes();
all("[data-load]").forEach(load);
followProgress();

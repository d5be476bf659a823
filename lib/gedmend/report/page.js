// The filter and the search box of the HTML report.
"use strict";

const search = document.getElementById("search");
const filter = document.getElementById("filter");
const matches = document.getElementById("matches");
const sections = [...document.querySelectorAll("section")];
const groups = [...document.querySelectorAll("details")].map((element) => ({
  element,
  rows: [...element.querySelectorAll("tbody tr")],
  openAtFirst: element.open,
  texts: null,
}));

// Makes "muller" find "Müller".
function fold(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

function searchTexts(group) {
  const rule = group.element.querySelector("summary code").textContent;
  const manyFiles = document.body.classList.contains("many-files");
  group.texts ??= group.rows.map((row) =>
    fold(`${row.textContent} ${rule} ${manyFiles ? row.cells[1].dataset.file : ""}`),
  );
  return group.texts;
}

// Returns how many of the group's rows are left showing.
function narrowGroup(group, words) {
  const { element, rows } = group;
  const chosen = ["", element.id, element.parentElement.id].includes(filter.value);
  let found = 0;
  if (chosen) {
    rows.forEach((row, index) => {
      row.hidden = !words.every((word) => searchTexts(group)[index].includes(word));
      if (!row.hidden) found++;
    });
  }
  element.hidden = found === 0;
  element.open = group.openAtFirst || words.length > 0 || filter.value !== "";
  return found;
}

function describe(found) {
  const listed = groups.reduce((sum, group) => sum + group.rows.length, 0);
  return `Showing ${found.toLocaleString("en")} of the ${listed.toLocaleString("en")} listed`;
}

function narrow() {
  const words = fold(search.value).split(/\s+/).filter(Boolean);
  const found = groups.reduce((sum, group) => sum + narrowGroup(group, words), 0);
  for (const section of sections) section.hidden = !section.querySelector("details:not([hidden])");
  matches.value = words.length > 0 || filter.value ? describe(found) : "";
}

// A link's target may be filtered out or folded away.
function revealTarget(event) {
  const target = document.getElementById(event.currentTarget.hash.slice(1));
  if (target.hidden) {
    search.value = filter.value = "";
    narrow();
  }
  if (target instanceof HTMLDetailsElement) target.open = true;
}

search.addEventListener("input", narrow);
filter.addEventListener("change", narrow);
for (const link of document.links) link.addEventListener("click", revealTarget);
document.getElementById("controls").hidden = false;

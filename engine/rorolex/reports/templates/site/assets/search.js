// Searches the index in the browser. Law in force comes first, and every hit names its instrument.
"use strict";
{
  const GROUPS = { current: "Law in force", reference: "Reference and manual", future: "Not yet in force", superseded: "Superseded text" };
  const SHOWN = 15;
  const { texts, entries, rewrites, term, stopWords, tagScore, citationScore, countries } = self.searchIndex;
  const index = lunr.Index.load(self.searchIndex.index);
  const patterns = rewrites.map(([old, replacement]) => [new RegExp(old, "g"), replacement]);

  // These two functions take the steps of terms_in and SearchIndex.search in the engine.
  function termsIn(text) {
    const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("ø", "o").replaceAll("æ", "ae");
    const words = patterns.reduce((changed, pair) => changed.replace(...pair), plain).match(new RegExp(term, "g")) ?? [];
    return words.filter((word) => !stopWords.includes(word)).map((word) => (/\d/.test(word) ? word : String(lunr.stemmer(new lunr.Token(word))).replace(/y$/, "i")));
  }

  function search(terms) {
    // As in the command, a country's name asks for its law, and is not sought in the texts.
    const [named, others] = [true, false].map((is) => terms.filter((sought) => countries.includes(sought) === is));
    const matches = new Map(index.query((query) => query.term(others, { usePipeline: false })).map((match) => [match.ref, match]));
    const scored = [];
    for (const [weight, ...numbers] of entries) {
      const [address, title, where, state, summary, about, quoted, text, tags] = numbers.map((number) => texts[number]);
      const [match, tagged] = [matches.get(text), terms.filter((sought) => tags.split(" ").includes(sought))];
      const found = new Set([...tagged, ...Object.keys(match?.matchData.metadata ?? {})]).size;
      if (2 * found < terms.length || !named.every((country) => tagged.includes(country))) continue;
      const score = tagged.length === terms.length ? citationScore * found : (match?.score ?? 0) + tagScore * tagged.length;
      scored.push({ address, title, about, where, state, summary, quoted, found, score: score * weight * found ** 2, repeats: [] });
    }
    // The sort is stable, so equal hits stay in the order of the law: international, then national.
    scored.sort((a, b) => b.score - a.score);
    // A text that other laws repeat word for word is listed once.
    const hits = new Map();
    for (const hit of scored.filter(({ found }) => found >= scored[0].found)) {
      const key = `${hit.state} ${hit.summary || hit.address}`;
      if (hits.has(key)) hits.get(key).repeats.push(hit);
      else hits.set(key, hit);
    }
    return [...hits.values()];
  }

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  function excerpt(hit, terms) {
    const isSought = (piece) => termsIn(piece).some((word) => terms.includes(word));
    const pieces = (hit.quoted && !isSought(hit.summary) && isSought(hit.quoted) ? `Official wording: “${hit.quoted}”` : hit.summary).split(" ");
    const start = pieces.length > 50 ? Math.max(0, pieces.findIndex(isSought) - 12) : 0;
    const shown = pieces.slice(start, start + 50).flatMap((piece) => [isSought(piece) ? element("mark", {}, piece) : piece, " "]);
    return element("p", {}, start ? "… " : "", ...shown, start + 50 < pieces.length ? "…" : "");
  }

  function item(hit, terms) {
    const title = element("a", { href: hit.address }, [hit.title, hit.about].filter(Boolean).join(": "));
    const made = element("li", {}, title, element("p", { className: "cite" }, hit.where), excerpt(hit, terms));
    const repeats = hit.repeats.map((repeat) => element("li", {}, element("a", { href: repeat.address }, [repeat.where, repeat.title].filter(Boolean).join(", "))));
    if (repeats.length) made.append(element("details", { className: "cite" }, element("summary", {}, `The same in ${repeats.length} more`), element("ul", {}, ...repeats)));
    return made;
  }

  const query = new URLSearchParams(location.href.match(/\?([^#]*)/)?.[1]).get("q") ?? "";
  const terms = [...new Set(termsIn(query))];
  document.querySelector(".site [name=q]").value = query;
  if (terms.length) {
    const hits = search(terms);
    document.getElementById("found").textContent = hits.length
      ? `${hits.length} ${hits.length === 1 ? "result" : "results"} for “${query}”.`
      : `Nothing was found for “${query}”. The site holds summaries, so try fewer or plainer words.`;
    for (const [state, title] of Object.entries(GROUPS)) {
      const items = hits.filter((hit) => hit.state === state).map((hit) => item(hit, terms));
      const list = (part) => element("ul", { className: "hits" }, ...part);
      const parts = items.length ? [element("h2", {}, title), list(items.slice(0, SHOWN))] : [];
      if (items.length > SHOWN) parts.push(element("details", {}, element("summary", {}, `${items.length - SHOWN} more`), list(items.slice(SHOWN))));
      document.getElementById("hits").append(...parts);
    }
  }
}

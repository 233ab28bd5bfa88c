"""Finds provisions by a text's headings and numbers alone, in any language of the Union."""

import re
from collections.abc import Container, Iterator

_ARTICLE_WORDS = (
    "article|artikel|art[ií]culo|articolo|articolul|artigo|artyku[lł]|artikolu|artikkel|[cč]l[aá]n[eoa]k|člen|"
    r"άρθρο|член|airteagal|art\."
)
_ANNEX_WORDS = (
    "annexe?|anhang|bilaga?|anexo|anexa|allegato|bijlage|za[lł][aą]cznik|liite|lisa|príloha|příloha|prilog|priloga|"
    "priedas|pielikums|melléklet|anness|παρ[αά]ρτημα|приложение|iarscríbhinn|vedlegg|schedule"
)
ARTICLE = re.compile(
    rf"(?:{_ARTICLE_WORDS})\s*(\d{{1,3}}(?:-\d\.\d\d)?)(?:er|\.?[º°])?"
    rf"(?:[ -]?(a|α|bis)\b)?(?![\w])\.?(?P<rest>.*)|(\d{{1,3}})()\.? ?(?:artikla|cikk|straipsnis|pants)",
    re.IGNORECASE,
)
FIRST_ARTICLE = re.compile("Article premier|Άρθρο πρώτο")
ANNEX = re.compile(rf"(?:([IVX]+)\.? )?(?:{_ANNEX_WORDS})(?: ([IVXΙІ]+|\d)\.?)?", re.IGNORECASE)
APPENDIX = re.compile(
    r"(?:appendix|appendi[cċ][ei]|ap[eéê]ndice|anlage|aanhangsel|till[aæä]e?gg?|dodat[aeo]k|lisäys|liide|papildinājums|"
    r"priedėlis|függelék|προσ[αά]ρτημα|допълнение|foscríbhinn)(?: to \w+ \d)?",
    re.IGNORECASE,
)
_PART = re.compile(r"(?:part|partie|parte|teil|del|deel|osa|cz[eę][sś][cć]) (I{1,3})\b.{0,40}", re.IGNORECASE)
_SECTION = re.compile(r"§ ?(\d{1,3}(?: ?[A-Za-z]\b)?)(?:\.|$| [–—-] |(?= [A-ZÄÖÜ])).*|(\d{1,3}(?: [a-z])?) §")
_REGULATION = re.compile(r"(\d{1,2})\.[—-]? ?(?P<rest>\(1\).*)")
_NATIONAL_ANNEX = re.compile(r"Anlage (\d)(?: [–—-] .*| \(zu .*)?")
_POINT = re.compile(r"(?:Stk\. )?\(?(\d{1,2}(?:\.\d{1,3})*(?:-bis|-ter)?)(?:[.)]|$|(?= [^\W\d]| - ))")
_LETTER = re.compile(r"\(?([a-z]{1,2})(?:-bis|-ter|-quater)?\)")
_NUMBERED_SERIES = ("art", "sec", "reg", "para", "rule", "point")
_GUIDANCE = re.compile(r"[^\W\d]+ (\d(?:\.\d)*)\.?(?: ?(?:/|[^\W\d]{1,3}) ?\d(?:\.\d)*\.?)?(?: [—–-] .{1,50})?")
_ROMAN = {"I": "1", "II": "2", "III": "3", "IV": "4"}


def numbered_passages(lines: list[str], known: Container[str]) -> dict[str, range]:
    """The lines of each known provision that the numbering shows."""
    starts: dict[str, int] = {}
    breaks = [len(lines)]
    headings: dict[str, int] = {}
    following = None
    for number, written in _candidates(lines):
        candidates = [spelling for candidate in written for spelling in _spellings(candidate)]
        unused = (candidate for candidate in candidates if candidate not in starts)
        identifier = next((candidate for candidate in unused if candidate in known), None)
        if identifier:
            starts[identifier] = number
        elif "" in candidates:
            identifier = next((f"{candidate}-1" for candidate in candidates if f"{candidate}-1" in known), None)
            if identifier:
                headings.setdefault(identifier, number + 1)
        if identifier or "" in candidates or following in candidates:
            breaks.append(number)
            following = _next_after(identifier) if identifier else None
    # A first paragraph may have no number, or have it in the middle of a line.
    for identifier, start in headings.items():
        if start not in breaks:
            starts.setdefault(identifier, start)
    starts = dict(sorted(starts.items(), key=lambda item: item[1]))
    return {identifier: range(start, min(end for end in breaks if end > start)) for identifier, start in starts.items()}


def _spellings(identifier: str) -> list[str]:
    """The ids that a rule file may use for a number, since each State names and letters its divisions its own way."""
    series, _, number = identifier.partition("-")
    if series == "annex":
        return [identifier, f"rule-{number.partition('-')[2]}", f"anlage-{number}"]
    if series == "recital":
        return [identifier, *(f"{other}-{number}" for other in ("para", "point"))]
    if series not in _NUMBERED_SERIES:
        return [identifier]
    latin = re.sub(r"(?<=\d)a\b", "-bis", number)
    numbers = dict.fromkeys([number, latin, re.sub(r"-(bis|ter)", r"\1", latin)])
    return [f"{other}-{spelling}" for other in dict.fromkeys([series, *_NUMBERED_SERIES]) for spelling in numbers]


def _next_after(identifier: str) -> str:
    return re.sub(r"\d+$", lambda last: str(int(last[0]) + 1), identifier)


def article_numbers(lines: list[str]) -> set[str]:
    """The main divisions that a text has, such as art-5, whether or not they are known."""
    return {candidates[-2] for _, candidates in _candidates(lines) if "" in candidates and len(candidates) > 1}


def _candidates(lines: list[str]) -> Iterator[tuple[int, list[str]]]:
    """For each numbered line, the ids it could start, best first. An empty id marks a heading."""
    within, point, letter, in_annex = "recital", "", "a", False
    for number, whole in enumerate(lines):
        line = whole.lstrip("-\f «").removeprefix("((").lstrip()
        if not in_annex and (division := _division(line)):
            (within, opens_paragraph), letter = division, "a"
            yield number, [f"{within}-1", within, ""] if opens_paragraph else [within, ""]
        elif (annex := ANNEX.fullmatch(line)) and (numeral := annex[1] or annex[2]) and within != "recital":
            series = "sch" if line.lower().startswith("sch") else "annex"
            within, in_annex = f"{series}-{_ROMAN.get(numeral.upper().replace('Ι', 'I'), numeral)}", True
            yield number, [""]
        elif annex := _NATIONAL_ANNEX.fullmatch(line):
            within, point, in_annex = f"annex-{annex[1]}", "", True
            yield number, [""]
        elif in_annex and APPENDIX.fullmatch(line):
            within = "appendix"
            yield number, [""]
        elif in_annex and (part := _PART.fullmatch(line)):
            within, point = f"{'-'.join(within.split('-')[:2])}-{_ROMAN[part[1].upper()]}", ""
            yield number, [""]
            yield number, [within]
        elif within.count("-") == 2 and (guidance := _GUIDANCE.fullmatch(line)):
            point = guidance[1]
            yield number, [""]
            yield number, [f"{within}-{point}"]
        elif found := _POINT.match(line):
            identifiers = [f"{within}-{point}-{found[1]}"] if point else []
            if not point or not within.endswith("-1"):
                identifiers.append(f"{within}-{found[1]}")
            yield number, identifiers
        elif (found := _LETTER.match(line)) and ord(found[1][0]) - ord(letter) <= 1:  # (i) after (b) is a numeral
            letter = found[1][0]
            yield number, [f"{within}-{found[1]}"]


def _division(line: str) -> tuple[str, bool] | None:
    """The id of the article or section that a line opens, and whether the line opens its first paragraph too."""
    if FIRST_ARTICLE.fullmatch(line):
        return "art-1", False
    if article := ARTICLE.fullmatch(line):
        rest = (article["rest"] or "").strip()
        # "Article 4 of Directive…" at the start of a wrapped line is no heading.
        if not rest or rest[0] in "—–:" or (rest[0].isupper() and line[: article.start("rest")].endswith(".")):
            suffix = "a" if article[2] else ""
            return f"art-{article[1] or article[4]}{suffix}", False
    elif section := _SECTION.fullmatch(line):
        return f"sec-{(section[1] or section[2]).lower().replace(' ', '')}", True
    elif regulation := _REGULATION.fullmatch(line):
        return f"reg-{regulation[1]}", True
    return None

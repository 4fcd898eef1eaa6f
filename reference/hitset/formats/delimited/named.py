"""A name and its members on each line, as in ``early shift: Mon, Tue``."""

from __future__ import annotations

import re
from collections.abc import Hashable
from itertools import islice

from hitset.formats.delimited import Evidence
from hitset.formats.delimited.hints import doubt_cells, without_padding
from hitset.formats.errors import Doubt, Offer, shown
from hitset.formats.options import Options
from hitset.formats.reading import Reading, WrittenCosts
from hitset.formats.source import Source
from hitset.formats.text import COMMENT_MARKS, Text
from hitset.formats.text.labels import as_label
from hitset.formats.text.sheet import SAMPLE, only_numbers, split
from hitset.formats.text.words import has_repeats, is_counter, is_term, pattern

_NAME = r'(?:"((?:[^"]|"")*)"\s*|([^:,;\t"]+?)\s*)'
# Before a colon and a space, a name may have other colons, and anything in square brackets.
_TEST_NAME = r'(?:"((?:[^"]|"")*)"\s*|((?:[^,;\t"\[]|\[[^\[\]]*\]|\[(?![^\[\]]*\]))+?)\s*)'
#: A name followed by a colon and a space. Labels are least likely to contain this mark.
COLON = re.compile(_TEST_NAME + r":(?!\S)")
_TIGHT_COLON = re.compile(_NAME + r":(?!//)")
_OTHER_MARK = re.compile(_NAME + r"(?:-+>|=>|→|(?<![<>!])=| - | \| )")
_NUMBERED = re.compile(r'(?:"([0-9]+)"|([0-9]+))[.)] ')
# The first word, and perhaps a verb, in front of a list with commas.
_FIRST_WORD = re.compile(
    r'(?:"([^"]*)"|([^\s,;"]+)) +(?:(?:covers|has|contains) +)?(?=[^\s,]+(?:,|$))'
)
_MARKED = re.compile(r"\s*((?:#+|%+|//+)[^\s#%/][^\s,;]*)")
_PRICED = re.compile(
    r"(.+?)\s*[(\[]\s*(?:(?:cost|weight|w)\W*)?([0-9]+(?:\.[0-9]+)?)\s*[)\]]", re.I
)
_LONGEST = 1000  # characters of a name


def evidence(source: Source, options: Options) -> Evidence:
    found = _mark(source)
    if found is None:
        return False
    offer = Offer("reads each as the end of a name", format="named")
    return found[1] or Doubt(None, "colons are read as parts of labels", offer)


def has_colons(text: Text) -> bool:
    return ":" in text.content and any(_match(COLON, line) for _, line in text.data_lines())


def _mark(text: Text) -> tuple[re.Pattern[str], bool] | None:
    """What separates a name from its members in the first lines, and whether that is sure."""
    data = (line for _, line in _unfolded(text).data_lines() if line.strip(",; \t"))
    lines = list(islice(data, SAMPLE))
    if not lines or only_numbers(text.rewritten("\n".join(lines))):
        return None  # in ``1 2 #count: 3``, the colon is part of a comment
    colons = [_match(COLON, line) for line in lines]
    if any(colons) and _are_inside_names(lines, colons):
        return COLON, False
    for mark in (COLON, _NUMBERED, _TIGHT_COLON, _OTHER_MARK, _FIRST_WORD):
        matches = [match for line in lines if (match := _match(mark, line))]
        if len(matches) == len(lines):
            if mark is COLON or (len(lines) > 1 and (mark is _NUMBERED or _are_names(matches))):
                return mark, True
    if 2 * sum(map(bool, colons)) >= len(lines):
        return COLON, True
    tight = {m[0] for line in lines if (m := _match(_TIGHT_COLON, line)) and line.count(":") == 1}
    return (_TIGHT_COLON, False) if len(tight) > max(1, len(lines) - 2) else None


def _are_inside_names(lines: list[str], colons: list[re.Match[str] | None]) -> bool:
    """Whether the colons belong to names such as ``Dune: Part Two``.

    Such names can stand anywhere on a line, and some lines have none.
    """
    is_repeated = any(re.search(r"[,;\t][^,;\t\"]+: ", line) for line in lines)
    return is_repeated or not all(colons[[bool(colon) for colon in colons].index(True) :])


def _unfolded(text: Text) -> Text:
    """Rewrite YAML's lists, with a dash before each member, as one line for each set."""
    if not re.search(r":[ \t]*\n\s*- ", text.content):
        return text
    lines: list[list[str]] = []
    top = 0
    for _, line in text.lines():
        if line.lstrip().startswith("- ") and lines:
            lines[top].append(f" {line.strip()[2:]},")
            line = ""
        elif line.strip():
            top = len(lines)
        lines.append([line])
    return text.rewritten("\n".join(map("".join, lines)))


def _match(mark: re.Pattern[str], line: str) -> re.Match[str] | None:
    return mark.match(line, 0, _LONGEST)


def _are_names(matches: list[re.Match[str]]) -> bool:
    """In ``GO:7,a`` the colon is part of a name, and in ``A:7,8`` it ends one."""
    names = [match[0] for match in matches]
    rests = [re.findall(r"[^\s,;]+", match.string[match.end() :]) for match in matches]
    if len(set(names)) < len(names) or any(":" in w or "=" in w for rest in rests for w in rest):
        return False
    if any(re.search(r"^\S+\t|\|", match.string[match.end() :]) for match in matches):
        return False
    if matches[0].re is _FIRST_WORD and not _are_first_words(matches):
        return False
    firsts = [rest[0] for rest in rests if rest]
    others = {word for rest in rests for word in rest[1:]}
    if not others:
        return all(" " in name for name in names)
    is_alike = set(map(_look, firsts)) <= set(map(_look, others))
    return is_alike or not others.isdisjoint(firsts)


def _are_first_words(matches: list[re.Match[str]]) -> bool:
    """In ``S1 a,b`` a space ends a name, and in ``New York,Rome`` it is inside one."""
    lists = [[cell.strip() for cell in m.string[m.end() :].split(",")] for m in matches]
    others = {cell for cells in lists for cell in cells[1:]}
    if len(lists) < 2 or not others or any(" " in cell for cell in others):
        return False
    is_series = is_counter([match[2] for match in matches])
    return is_series or not others.isdisjoint(cells[0] for cells in lists)


def _look(word: str) -> str:
    return re.sub("[A-Z]+", "A", re.sub("[a-z]+", "a", pattern(word)))


def parse(source: Source, options: Options) -> Reading:
    return parse_with(source, options, (_mark(source) or (_TIGHT_COLON, True))[0])


def parse_with(source: Source, options: Options, mark: re.Pattern[str]) -> Reading:
    names, rest = _cut_names(_unfolded(source), mark)
    reading = Reading([], list(names.values()), list(names))
    sheet = without_padding(rest, split(rest).chosen(options).filled(), options, reading)
    rows, start = dict(sheet), min(names, default=0)
    if rows.keys() - names.keys() or not names:
        line = min(rows.keys() - names.keys(), default=0)
        offers = [Offer("leaves it out", skip=line)] * (0 < line < start)
        raise source.error(line, "expected a set's name and a colon", *offers)
    reading.sets, reading.pins["separator"] = (
        [rows.get(line, []) for line in names],
        sheet.separator,
    )
    doubt_cells(rest, sheet, options, reading)
    _doubt_names(reading, start)
    priced = [_PRICED.fullmatch(str(name)) for name in names.values()]
    if len({match[1] for match in priced if match}) == len(names) and options.format != "lines":
        written = {name: match[2] for name, match in zip(names.values(), priced) if match}
        reading.set_costs = WrittenCosts(written, "the number in each name", is_guess=True)
    return reading


def _doubt_names(reading: Reading, line: int) -> None:
    names, sets = reading.all_names(), reading.sets
    if len(sets) > 1 and sets[0] and all(map(is_term, [names[0], *sets[0]])):
        if all(map(set(sets[0]).isdisjoint, sets[1:])):
            reading.doubt(
                line, "read as data, though it may be a heading", "leaves it out", skip=line
            )
    if set(map(len, sets)) == {1} and has_repeats(names):
        reading.doubt(None, "lines of one name are read as several sets")
    elif set(map(len, sets)) == {1} and all(isinstance(members[0], int) for members in sets):
        # In ``a b c: 12`` the set comes first, unlike in a series such as ``Set 1: 12``.
        if len({tuple(str(name).split()[:-1]) for name in names}) > 1:
            sign = f"{shown(names[0])} is read as the name of a set of one"
            reading.doubt(
                line, f"{sign}; if these words are its members, cut the number off each line"
            )


def _cut_names(text: Text, mark: re.Pattern[str]) -> tuple[dict[int, Hashable], Text]:
    """The names by their lines, and the text without them."""
    names, rest = {}, []
    for number, line in text.lines():
        line = line.lstrip()
        match = None if line.startswith(COMMENT_MARKS) else _match(mark, line)
        if match:
            word = match[2].strip() if match[1] is None else match[1].replace('""', '"')
            names[number] = as_label(word) if word else word
            # Without its name the line would begin with this mark, and be a comment.
            if marked := _MARKED.match(line, match.end()):
                raise text.error(
                    number,
                    f"a comment or an element? Quote {shown(marked[1])} if it is an element, "
                    "or put a space after the comment mark",
                )
            line = re.sub(r"^\s*([cC])(?=\s|$)", r'"\1"', line[match.end() :])  # nor is a c one
            line = re.sub(r"\s-+>\s", " ", line)  # neighbours drawn as a linked list
        rest.append(line)
    if all(rest[line - 1].rstrip().endswith(".") for line in names) and len(names) > 1:
        rest = [line.rstrip().removesuffix(".") for line in rest]  # each line is a sentence
    return names, text.rewritten("\n".join(rest))

"""Signs in the labels that a line was split in the wrong places.

With no header to check against, nearly any text is some hypergraph. So this looks at the
names that came out, and notes or refuses those that their author can hardly have meant.
"""

from __future__ import annotations

import re
from collections.abc import Hashable

from hitset.formats.errors import shown
from hitset.formats.text import COMMENT_MARKS, Text
from hitset.formats.text.cells import NAMES, SEPARATORS, bare_lines, choose_separator, quoted_words
from hitset.formats.text.rows import Rows, is_tidy, label_rows
from hitset.formats.text.untidy_rows import C_COMMENT, holds_numbers

_OTHER_BRACKETS = dict(zip("<⟨〈«“（【｛", ">⟩〉»”）】｝"))


def checked_rows(text: Text) -> Rows:
    rows = label_rows(text)
    check_names(text, rows)
    return rows


def check_names(text: Text, rows: Rows, is_mix_explained: bool = False) -> None:
    """Add a note, or raise an error, if the labels suggest that lines were split wrongly.

    ``is_mix_explained`` says that a note has already explained why names stand among
    numbers.
    """
    if text.once(is_tidy):
        return
    labels: dict[Hashable, int] = {}
    for line, row in rows:
        for label in row:
            labels.setdefault(label, line)
    first_line = {str(label): line for label, line in labels.items()}
    if text.once(holds_numbers):
        for line, content in text.lines():
            if C_COMMENT.match(content):
                text.note(line, "lines that begin with the word c are read as comments")
                break
    else:
        separator = choose_separator(text)
        _check_comments(text, first_line)
        _check_brackets(text, rows)
        _check_other_brackets(text, rows)
        _check_ranges(text, first_line)
        if text.separator is None and separator != " ":
            _check_separator(text, separator, first_line)
        if text.separator is None:
            _check_unsplit(text, rows, "|" if text.given_format else "|:/&+-~^=")
    names = [label for label in labels if isinstance(label, str)]
    if 0 < len(names) < len(labels) and not is_mix_explained:
        text.note(first_line[names[0]], f"{shown(names[0])} is read as a name, among numbers")
    _check_spelling(text, names, first_line)


def _check_brackets(text: Text, rows: Rows) -> None:
    """Look for labels with an unmatched bracket, which are probably pieces of something larger."""
    if not any(bracket in text.content for bracket in "()[]{}"):
        return
    quoted = text.once(quoted_words)
    broken, count = [], 0
    for line, row in rows:
        count += 1
        halves = [v for v in row if isinstance(v, str) and _is_half(v) and v not in quoted]
        if halves:
            broken.append((line, halves[0]))
    if not broken or text.given_format == "lines":
        return
    line, label = broken[0]
    cause = f"{shown(label)} has a bracket without its partner"
    if 2 * len(broken) > count and text.given_format is None:
        raise text.error(
            line,
            f"{cause}, and the file is not made of sets in brackets either; "
            "quote such names, or give --format lines to take them as they are",
        )
    text.note(line, f"{cause}, and is read as a name; quote it if that is meant")


def _is_half(word: str) -> bool:
    return any(word.count(left) != word.count(right) for left, right in ("()", "[]", "{}"))


def _check_other_brackets(text: Text, rows: Rows) -> None:
    """Look for a line that begins and ends with a pair of brackets that we do not read.

    Only both ends together are a sign, because ``<50`` and ``>50`` are common names.
    """
    if text.given_format == "lines" or not any(mark in text.content for mark in _OTHER_BRACKETS):
        return
    quoted = text.once(quoted_words)
    for line, row in rows:
        first, last = (str(row[0]), str(row[-1])) if len(row) > 1 else ("", "")
        closer = _OTHER_BRACKETS.get(first[:1])
        if closer and last.endswith(closer) and closer not in first and first not in quoted:
            raise text.error(
                line,
                f"the labels stand between {first[0]} and {closer}, which are not read as "
                "brackets; write { and } instead, or give --format lines to keep them in the names",
            )


def _check_ranges(text: Text, first_line: dict[str, int]) -> None:
    if ".." not in text.content:
        return
    quoted = text.once(quoted_words)
    for name, line in first_line.items():
        if re.fullmatch(r"[0-9]+\.\.[0-9]+", name) and name not in quoted:
            text.note(line, f"{shown(name)} is read as one name; for a range, write {{{name}}}")
            break


def _check_unsplit(text: Text, rows: Rows, marks: str) -> None:
    """If every line is a single label, the separator was probably not found."""
    if not all(len(row) <= 1 for _, row in rows):
        return
    quoted = text.once(quoted_words)
    words = [(line, row[0]) for line, row in rows if row and isinstance(row[0], str)]
    for mark in marks:
        split = [(line, w) for line, w in words if mark in w[1:-1] and w not in quoted]
        # If no part occurs twice, both readings have the same optimum, so no note is needed.
        # Dates and codes are taken as single names.
        parts = [part for _, word in split for part in set(word.split(mark))]
        are_codes = all(
            re.fullmatch(r"[A-Z]{2,}-[0-9-]+|[0-9]{4}[-/][0-9/-]+", w) for _, w in split
        )
        if len(set(parts)) < len(parts) and not are_codes and 2 * len(split) >= len(words):
            line, word = split[0]
            text.note(
                line,
                f"{shown(word)} is read as one name, so no line has more than one; "
                f"--separator {NAMES.get(mark, mark)} splits it",
            )
            return


def _check_comments(text: Text, first_line: dict[str, int]) -> None:
    for name, line in first_line.items():
        if " # " in name or name.startswith(("# ", "% ")):
            text.note(
                line, f"{shown(name)} is read as one name; a comment needs its own line, unquoted"
            )
            break
    marks = tuple(mark for mark in COMMENT_MARKS if any(n.startswith(mark) for n in first_line))
    # A quoted name may run on over a line that only looks like a comment.
    tails = (part.strip() for name in first_line if "\n" in name for part in name.split("\n")[1:])
    run_on = tuple(part.partition('"')[0] for part in tails if part.startswith(marks))
    for number, content in text.lines() if marks else ():
        word = re.split(r"[\s,;]", content.strip(), maxsplit=1)[0]
        if word.startswith(marks) and word.strip("#%/") and not content.strip().startswith(run_on):
            raise text.error(
                number,
                f"a comment or an edge? Names here begin like {shown(word)}; "
                "quote it if it is one, or put a space after the comment mark",
            )
    # PACE begins a comment with c. That could be a name, but is suspect if no other name has
    # just one letter.
    if sum(len(name) == 1 for name in first_line) <= 1 and any(
        name[:2] in ("c", "C", "c ", "C ") for name in first_line
    ):
        for number, content in text.lines():
            if C_COMMENT.match(content):
                text.note(number, "read as an edge; among names, only # and % begin a comment")
                break


def _check_separator(text: Text, separator: str, first_line: dict[str, int]) -> None:
    """Find cells that another separator would split."""
    if not any(mark != separator and mark in text.content for mark in SEPARATORS):
        return
    doubt = None
    for number, line in bare_lines(text):
        cells = [cell.strip() for cell in line.split(separator)]
        for cell in cells:
            rival = next((mark for mark in SEPARATORS if mark in cell), None)
            if rival is None or cell not in first_line:  # it may be a set's name, or dropped
                continue
            is_alone = len(cells) == 1
            parts_are_names = rival == " " and all(word in first_line for word in cell.split())
            cause = (
                f"{shown(cell)} has a {SEPARATORS[rival]}, "
                f"but the file is split at each {NAMES[separator]}"
            )
            remedy = f"--separator {SEPARATORS[rival]} splits there"
            if is_alone and (rival != " " or parts_are_names):
                raise text.error(number, f"{cause}; quote the name, or give --separator")
            if rival != " " or parts_are_names or (is_alone and first_line.get(cell) == number):
                doubt = doubt or (number, f"{cause}, so it is read as one name; {remedy}")
    if doubt:
        text.note(*doubt)


def _check_spelling(text: Text, names: list[str], first_line: dict[str, int]) -> None:
    """Labels are never merged, so say when two may have been meant as one."""
    looks: dict[str, str] = {}
    for name in names:
        other = looks.setdefault(_look(name), name)
        if other != name:
            text.note(first_line[name], f"{name!a} and {other!a} look alike, but are two names")
            break


def _look(name: str) -> str:
    if not name.isascii():
        from unicodedata import category, normalize

        visible = "".join(c for c in normalize("NFKC", name) if category(c) != "Cf")
        name = " ".join(visible.split())
    # Symbols such as x and X differ by case on purpose, and words seldom do.
    return name.casefold() if len(name) > 3 else name

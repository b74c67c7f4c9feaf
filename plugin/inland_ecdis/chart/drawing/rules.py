"""Reads resources/portrayal/rules.csv. See docs/development/portrayal-rules.md."""

from __future__ import annotations

import re
from collections import defaultdict
from functools import cache
from typing import NamedTuple

from inland_ecdis.base.bundled import table
from inland_ecdis.chart.measures import is_measure
from inland_ecdis.chart.s57.reader import Feature
from inland_ecdis.chart.schema import ANY_SCALE, DENSITIES

_CONDITION = re.compile(r"(!?)(\w+)(?:(==?|\?)([-\d.,|]*))?")
_OPTION = re.compile(r"(upto|beyond|density|turn|paint|ashore)=(\S+)")


class Condition(NamedTuple):
    """A test of one attribute: that it is known, is a placeholder (?), has one of the values (=) or just these (==)."""

    negated: bool
    attribute: str
    operator: str
    values: list[float]

    def holds(self, feature: Feature) -> bool:
        codes = feature.codes(self.attribute)
        if self.operator == "==":
            fits = codes == self.values
        elif self.operator == "=":
            fits = any(code in self.values for code in codes)
        elif codes and is_measure(self.attribute) and feature.number(self.attribute) is None:
            fits = self.operator == "?"
        else:
            fits = bool(codes) and not self.operator
        return fits != self.negated


class Instruction(NamedTuple):
    """One thing to draw for a feature."""

    verb: str
    words: tuple[str, ...]
    priority: int
    density: int  # an index of DENSITIES
    upto: float  # the scale denominators between which it is drawn
    beyond: float
    turn: str  # the attribute that gives a symbol's angle
    paint: str  # colour codes, or the attribute that holds them
    ashore_mm: float  # the radius of a symbol that stands on the bank when seen close up, or 0


class Rule(NamedTuple):
    """A row of rules.csv. The first of a class's rules that fits a feature draws it."""

    geometry: str  # the kinds of feature that it is for, such as "PA"
    conditions: list[Condition]
    instructions: list[Instruction]


def _condition(text: str) -> Condition:
    match = _CONDITION.fullmatch(text)
    if match is None:
        raise ValueError(f"rules.csv: bad condition {text!r}")
    negation, attribute, operator, values = match.groups("")
    return Condition(bool(negation), attribute, operator, [float(value) for value in re.findall("[^,|]+", values)])


def _instruction(text: str, priority: int, density: str) -> Instruction:
    options = dict(_OPTION.findall(text))
    verb, *words = _OPTION.sub("", text).split()
    return Instruction(
        verb,
        tuple(words),
        priority,
        DENSITIES.index(options.get("density", density)),
        float(options.get("upto", ANY_SCALE)),
        float(options.get("beyond", 0)),
        options.get("turn", ""),
        options.get("paint", ""),
        float(options.get("ashore", 0)),
    )


UNKNOWN = [_instruction(text, 5, "standard") for text in ("line dash 0.3 CHMGD", "symbol chart/unknown")]


@cache
def rules_by_class() -> dict[str, list[Rule]]:
    rules = defaultdict(list)
    for row in table("portrayal/rules.csv"):
        conditions = [_condition(text) for text in row["when"].split()]
        instructions = [_instruction(text, int(row["priority"]), row["density"]) for text in row["draw"].split(";")]
        for acronym in row["classes"].split():
            rules[acronym].append(Rule(row["geometry"], conditions, instructions))
    return dict(rules)


def instructions_for(feature: Feature) -> list[Instruction] | None:
    for rule in rules_by_class().get(feature.acronym, ()):
        if feature.kind in rule.geometry and all(condition.holds(feature) for condition in rule.conditions):
            return rule.instructions
    return None

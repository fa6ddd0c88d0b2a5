"""Statements that visit every part of a variable: to give it a value, or to add it to the checksum."""
from collections.abc import Iterator

import pascal_types as types
from expressions import literal
from pascal_types import Array, DynamicArray, Integer, Pointer, Real, Record, Set, String
from places import element
from scope import Place, Scope

WALKERS = "walk0, walk1: longint;"  # Each routine declares them for the loops below.

CHECKSUM = """\
procedure Mix(value: int64);
begin
  checksum := (checksum xor (checksum shr 29) xor value) * 1000003 + 1
end;

procedure MixString(const value: ansistring);
var i: longint;
begin
  Mix(length(value));
  for i := 1 to length(value) do Mix(ord(value[i]))
end;"""


def parts(whole: Place, level: int) -> Iterator[tuple[str, Place, int]]:
    """Yield each part, with the head of the loop that reaches it and the number of loops around it."""
    match whole.type:
        case Array():
            loop = f"for walk{level} := low({whole.text}) to high({whole.text}) do "
            yield loop, element(whole, f"walk{level}"), level + 1
        case Record(fields=fields):
            yield from (("", Place(f"{whole.text}.{name}", type), level) for name, type in fields)
        case Pointer(target=target):
            yield "", Place(f"{whole.text}^", target), level


def compound(statements: list[str]) -> str:
    return statements[0] if len(statements) == 1 else f"begin {'; '.join(statements)} end"


def initialise(scope: Scope, place: Place, level: int = 0) -> str:
    steps = [loop + initialise(scope, part, inner) for loop, part, inner in parts(place, level)]
    match place.type:
        case DynamicArray():
            steps.insert(0, f"SetLength({place.text}, {types.MIN_LENGTH + scope.random.randint(0, 20)})")
        case Pointer():
            steps.insert(0, f"new({place.text})")
        case Integer() if level > 0:
            steps = [f"{place.text} := walk{level - 1} * {scope.random.randint(2, 99999)} - walk0"]
        case Integer(high=high) if scope.chance(0.5):
            # ParamCount is zero, which the optimiser cannot know.
            steps = [f"{place.text} := ParamCount + {scope.random.randint(0, min(high, 99999))}"]
    return compound(steps or [f"{place.text} := {literal(scope, place.type)}"])


def mix(place: Place, level: int = 0) -> str:
    match place.type:
        case Integer():
            return f"Mix(int64({place.text}))"
        case Real():
            return f"Mix(trunc({place.text} * 4))"
        case String():
            return f"MixString({place.text})"
        case Set(high=high):
            return f"for walk{level} := 0 to {high} do if walk{level} in {place.text} then Mix(walk{level})"
    steps = [loop + mix(part, inner) for loop, part, inner in parts(place, level)]
    return compound(steps or [f"Mix(ord({place.text}))"])

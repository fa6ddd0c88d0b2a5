"""What a piece of a random program may use and do at one point of the text."""
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from random import Random
from typing import TypeVar

from pascal_types import Type

T = TypeVar("T")


class Unavailable(Exception):
    """The scope lacks what a construct needs, so another construct must be tried."""


@dataclass(frozen=True)
class Place:
    """A variable, or a part of one."""

    text: str
    type: Type
    writable: bool = True
    stable: bool = True  # It outlives any SetLength or dispose.


@dataclass(frozen=True)
class Parameter:
    mode: str
    place: Place


@dataclass(frozen=True)
class Routine:
    name: str
    parameters: Sequence[Parameter]
    result: Type | None
    pure: bool  # It changes only its own variables, so it may be called within an expression.
    reshapes: bool


@dataclass(frozen=True)
class Scope:
    random: Random
    places: Sequence[Place] = ()
    routines: Sequence[Routine] = ()
    counters: Sequence[Place] = ()  # Those that no enclosing loop is using.
    ranges: Mapping[str, range] = field(default_factory=dict)  # The values of those that one is using.
    declarations: list[str] = field(default_factory=list)  # The routine's variables; statements add to them.
    serials: Iterator[int] = field(default_factory=count)  # They keep all names apart.
    depth: int = 0
    jumps: Sequence[str] = ()
    pure: bool = False
    reshapes: bool = True  # Lengths may change and memory may be freed: nothing here relies on them.

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def pick(self, choices: Sequence[T]) -> T:
        require(len(choices) > 0)
        return self.random.choice(choices)

    def any_of(self, makers: Sequence[Callable[[], T]]) -> T:
        """Return the result of a maker that finds what it needs."""
        for maker in self.random.sample(makers, len(makers)):
            try:
                return maker()
            except Unavailable:
                continue
        raise Unavailable

    def declare(self, prefix: str, type: Type, suffix: str = "") -> Place:
        name = f"{prefix}{next(self.serials)}"
        self.declarations.append(f"{name}: {type.name}{suffix};")
        return Place(name, type)

    def seeing(self, *places: Place) -> "Scope":
        return replace(self, places=[*self.places, *places])

    def holding(self, *places: Place) -> "Scope":
        """A scope that favours these places, which stay valid as long as nothing is reshaped."""
        return replace(self.seeing(*[replace(place, stable=False) for place in places] * 4), reshapes=False)


def require(condition: bool) -> None:
    if not condition:
        raise Unavailable

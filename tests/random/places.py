"""Random variables and parts of variables, with every index within its bounds."""
from collections.abc import Callable
from dataclasses import replace

from pascal_types import MIXABLE_INTEGERS, Array, DynamicArray, Pointer, Record, Type, components
from scope import Place, Scope

Wanted = Callable[[Type], bool]


def number(value: int) -> str:
    return f"({value})" if value < 0 else str(value)


def contains(whole: Type, wanted: Wanted) -> bool:
    return wanted(whole) or contains_inside(whole, wanted)


def readable(scope: Scope, wanted: Wanted) -> Place:
    place = scope.pick([place for place in scope.places if contains(place.type, wanted)])
    while not wanted(place.type) or (contains_inside(place.type, wanted) and scope.chance(0.5)):
        place = component(scope, place, wanted)
    return place


def writable(scope: Scope, wanted: Wanted) -> Place:
    return readable(replace(scope, places=[place for place in scope.places if place.writable]), wanted)


def contains_inside(whole: Type, wanted: Wanted) -> bool:
    return any(contains(part, wanted) for part in components(whole))


def component(scope: Scope, whole: Place, wanted: Wanted) -> Place:
    match whole.type:
        case Record(fields=fields):
            name, type = scope.pick([field for field in fields if contains(field[1], wanted)])
            return replace(whole, text=f"{whole.text}.{name}", type=type)
        case Pointer(target=target):
            return replace(whole, text=f"{whole.text}^", type=target, stable=False)
    assert isinstance(whole.type, Array)
    return element(whole, index(scope, whole.type))


def element(array: Place, subscript: str) -> Place:
    assert isinstance(array.type, Array)
    stable = array.stable and not isinstance(array.type, DynamicArray)
    return replace(array, text=f"{array.text}[{subscript}]", type=array.type.element, stable=stable)


def index(scope: Scope, array: Array) -> str:
    # Sums with a counter near its type's limit could overflow.
    fitting = [
        (counter, values)
        for counter, values in scope.ranges.items()
        if len(values) <= array.length and abs(values.start) < 1 << 33
    ]
    if fitting and scope.chance(0.8):
        counter, values = scope.pick(fitting)
        first = array.low + scope.pick([0, array.length - len(values)])
        if scope.chance(0.2):
            return f"{first + values[-1]} - {counter}"
        return counter if first == values.start else f"{counter} + {number(first - values.start)}"
    if scope.chance(0.3) and any(place.type in MIXABLE_INTEGERS for place in scope.places):
        source = readable(scope, lambda type: type in MIXABLE_INTEGERS)
        return f"word({source.text}) mod {array.length} + {number(array.low)}"
    # Few different constants make two places meet more often.
    return str(array.low + scope.pick([0, 1, array.length - 1]))

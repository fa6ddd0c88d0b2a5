"""Random statements that contain no others."""
import pascal_types as types
from expressions import Expressions
from pascal_types import Array, DynamicArray, Integer, OpenArray, Pointer, Set, String, Type, has_length
from places import element, readable, writable
from scope import Place, Routine, Scope, require
from whole_values import initialise, mix


def is_integer(type: Type) -> bool:
    return type in types.MIXABLE_INTEGERS


def store(scope: Scope, target: Place) -> str:
    require(scope.reshapes or not has_length(target.type))
    return f"{target.text} := {Expressions(scope).value(target.type)}"


def assign_integer(scope: Scope) -> str:
    return store(scope, writable(scope, lambda type: isinstance(type, Integer)))


def assign_any(scope: Scope) -> str:
    return store(scope, writable(scope, lambda type: not isinstance(type, Pointer | OpenArray | String)))


def accumulate(scope: Scope) -> str:
    target, amount = writable(scope, is_integer).text, Expressions(scope, 1).integer()
    operator = scope.pick(["+", "-", "xor", "* 3 +"])
    step = f"{scope.pick(['inc', 'dec'])}({target}, {amount})"
    return step if scope.chance(0.3) else f"{target} := {target} {operator} {amount}"


def observe(scope: Scope) -> str:
    require(not scope.pure)
    if scope.chance(0.5):
        return f"Mix({Expressions(scope, 3).integer()})"
    return mix(readable(scope, lambda type: type in types.SCALARS))


def call_of(scope: Scope, routine: Routine) -> str:
    require(not scope.pure and (routine.pure or scope.reshapes or not routine.reshapes))
    invocation = Expressions(scope, 1).invocation(routine)
    if routine.result == types.PAIR:
        return mix(Place(f"{invocation}.second", types.LONGINT))
    return mix(Place(invocation, routine.result)) if routine.result else invocation


def call(scope: Scope) -> str:
    return call_of(scope, scope.pick(scope.routines))


def jump(scope: Scope) -> str:
    return f"if {Expressions(scope, 1).condition()} then {scope.pick(scope.jumps)}"


def change_set(scope: Scope) -> str:
    target = writable(scope, lambda type: isinstance(type, Set))
    assert isinstance(target.type, Set)
    member = Expressions(scope, 1).masked(target.type.high)
    return f"{scope.pick(['include', 'exclude'])}({target.text}, {member})"


def change_string(scope: Scope) -> str:
    require(scope.reshapes)
    target, make = writable(scope, lambda type: isinstance(type, String)).text, Expressions(scope, 1)
    position = scope.random.randint(1, 5)
    change = scope.pick([
        f"{target} := {make.string()}",
        f"{target} := {target} + {make.character()}",
        f"{target} := {target} + {make.string()}",
        f"if length({target}) >= {position} then {target}[{position}] := {make.character()}",
        f"delete({target}, {position}, {make.masked(3)})",
        f"insert({make.string()}, {target}, {position})",
    ])
    return f"{change}; if length({target}) > 60 then SetLength({target}, 9)"


def share_string(scope: Scope) -> str:
    require(scope.reshapes)
    make = Expressions(scope, 1)
    target = writable(scope, lambda type: type == types.ANSISTRING).text
    change = f"if {target} <> '' then {target}[length({target})] := {make.character()}"
    return f"{target} := {make.variable(types.ANSISTRING)}; {change}"


def resize(scope: Scope) -> str:
    require(scope.reshapes)
    target = writable(scope, lambda type: isinstance(type, DynamicArray))
    assert isinstance(target.type, DynamicArray)
    make = Expressions(scope, 1)
    length = f"{types.MIN_LENGTH} + {make.masked(31)}"
    if isinstance(target.type.element, DynamicArray):
        return f"SetLength({target.text}, {length}, {types.MIN_LENGTH + scope.random.randint(0, 9)})"
    source = make.variable(target.type)
    return scope.pick([
        f"SetLength({target.text}, {length})",
        f"{target.text} := {source}",
        f"{target.text} := copy({source}, 0, {length})",
    ])


def renew(scope: Scope) -> str:
    require(scope.reshapes)
    pointer = writable(scope, lambda type: isinstance(type, Pointer))
    return f"dispose({pointer.text}); {initialise(scope, pointer)}"


def change_bytes(scope: Scope) -> str:
    """Fill or move, maybe with overlap, up to six bytes or elements: the shortest array has eight."""
    def first_element() -> Place:
        array = writable(scope, lambda type: isinstance(type, Array) and is_integer(type.element))
        assert isinstance(array.type, Array)
        return element(array, str(array.type.low + scope.random.randint(0, 2)))

    source, target = first_element(), first_element()
    count = str(scope.random.randint(0, 6)) if scope.chance(0.5) else Expressions(scope, 0).masked(5)
    size = f"{count} * SizeOf({target.type.name})" if source.type == target.type else count
    fill = f"FillChar({target.text}, {size}, {Expressions(scope, 1).masked(255)})"
    return scope.pick([fill, f"Move({source.text}, {target.text}, {size})"])


def pun(scope: Scope) -> str:
    """Write to an integer as if it had another type."""
    target = writable(scope, lambda type: type == types.LONGINT).text
    views = [f"longword({target})", f"PWord(@{target})^", f"PByte(@{target})[{scope.random.randint(0, 3)}]"]
    return store(scope, Place(scope.pick(views), types.LONGWORD))


ACTIONS = [
    *[assign_integer, accumulate, call] * 3,
    *[assign_any, observe, change_string, resize] * 2,
    jump,
    change_set,
    share_string,
    renew,
    change_bytes,
    pun,
]

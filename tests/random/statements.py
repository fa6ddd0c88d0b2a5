"""Random blocks, and the statements that contain them. Every loop ends after a few dozen turns."""
from dataclasses import replace
from functools import partial

import pascal_types as types
from actions import ACTIONS, accumulate, assign_integer
from expressions import Expressions
from pascal_types import Array, Integer, Pointer, Record, String, has_length
from places import element, number, readable, writable
from scope import Place, Scope
from whole_values import mix

MAX_DEPTH = 3


def statement(scope: Scope) -> str:
    nests = scope.depth < MAX_DEPTH and scope.chance(0.55 / (1 + scope.depth))
    makers = STRUCTURES if nests else ACTIONS
    return scope.any_of([partial(maker, scope) for maker in makers])


def lines(statements: list[str]) -> str:
    return "".join(f"  {line}\n" for text in statements for line in f"{text};".splitlines())


def begin_end(statements: list[str]) -> str:
    return f"begin\n{lines(statements)}end"


def body(scope: Scope) -> list[str]:
    inner = replace(scope, depth=scope.depth + 1)
    return [statement(inner) for _ in range(scope.random.randint(1, 3))]


def block(scope: Scope, *opening: str) -> str:
    return begin_end([*opening, *body(scope)])


def enter_loop(scope: Scope, counter: Place, values: range | None = None) -> Scope:
    return replace(
        scope,
        counters=[other for other in scope.counters if other != counter],
        ranges={**scope.ranges, counter.text: values} if values else scope.ranges,
        jumps=sorted({*scope.jumps, "break", "continue"}),
    )


def signed_counter(scope: Scope) -> Place:
    return scope.pick([counter for counter in scope.counters if counter.type in (types.LONGINT, types.INT64)])


def for_loop(scope: Scope, counter: Place, low: str, high: str, inside: str) -> str:
    """The counter is set afterwards, because a loop that runs to its end leaves it undefined."""
    bounds = f"{low} to {high}" if scope.chance(0.7) else f"{high} downto {low}"
    return f"for {counter.text} := {bounds} do {inside};\n{counter.text} := 1"


def counter_values(scope: Scope, counter: Place) -> range:
    assert isinstance(counter.type, Integer)
    count = scope.pick([1, 4, 8, 17, 20, 20])
    least = max(counter.type.low, types.INT64.low + 1)  # Free Pascal ends a loop from low(int64) too early.
    first = scope.pick([0, 1, 1, least, counter.type.high - count + 1])
    return range(first, first + count)


def counted(scope: Scope) -> str:
    counter = scope.pick(scope.counters)
    values = counter_values(scope, counter)
    low, high = number(values[0]), number(values[-1])
    if len(values) >= 4:  # Bounds that vary may cross, which leaves the loop empty.
        make = Expressions(scope, 0)
        low = scope.pick([low, f"{low} + {make.masked(3)}"])
        high = scope.pick([high, f"{high} - {make.masked(3)}"])
    inner = enter_loop(scope, counter, values)
    return for_loop(scope, counter, low, high, block(inner))


def kernel(scope: Scope) -> str:
    """A loop of plain arithmetic on arrays, such as an optimiser vectorises."""
    counter, first = signed_counter(scope), scope.random.randint(0, 1)
    arrays = [place for place in scope.places if isinstance(place.type, Array)]
    inner = enter_loop(scope, counter, range(first, first + 19))
    inner = replace(inner, routines=(), places=[*scope.places, *arrays * 6])
    steps = [scope.pick([accumulate, assign_integer])(inner) for _ in range(scope.random.randint(1, 2))]
    last = f"{first + 15} + {Expressions(scope, 0).masked(3)}"
    return for_loop(scope, counter, str(first), last, begin_end(steps))


def search(scope: Scope) -> str:
    """A loop that always leaves by `break`, after which its counter keeps its value."""
    counter = scope.pick(scope.counters)
    values = counter_values(scope, counter)
    inner, last = enter_loop(scope, counter, values), number(values[-1])
    stop = f"if ({counter.text} = {last}) or {Expressions(inner, 1).condition()} then break"
    loop = f"for {counter.text} := {number(values[0])} to {last} do {block(inner, stop)}"
    return loop if scope.pure else f"{loop};\n{mix(counter)}"


def sweep(scope: Scope) -> str:
    """A loop over a whole array or string, or beyond its ends with a guard against a wrong index."""
    counter = signed_counter(scope)
    whole = scope.pick([place for place in scope.places if isinstance(place.type, Array | String)])
    if isinstance(whole.type, String):
        low, high = "1", f"length({whole.text})"
        item = replace(whole, text=f"{whole.text}[{counter.text}]", type=types.CHAR)
    else:
        low, high = f"low({whole.text})", f"high({whole.text})"
        item = element(whole, counter.text)
    inner = enter_loop(scope, counter).holding(item)
    use = [] if scope.pure or item.type not in types.SCALARS or scope.chance(0.5) else [mix(item)]
    if scope.chance(0.6):
        return for_loop(scope, counter, low, high, block(inner, *use))
    guard = f"if ({counter.text} < {low}) or ({counter.text} > {high}) then continue"
    return for_loop(scope, counter, f"{low} - 2", f"{high} + 3", block(inner, guard, *use))


def conditional_loop(scope: Scope) -> str:
    counter, turns = scope.pick(scope.counters), scope.random.randint(1, 19)
    inner = enter_loop(scope, counter, range(1, turns + 1))
    name, condition = counter.text, Expressions(scope, 1).condition()
    steps = [f"inc({name})", *body(inner)]
    if scope.chance(0.5):
        return f"{name} := 0;\nrepeat\n{lines(steps)}until ({name} >= {turns}) or {condition}"
    return f"{name} := 0;\nwhile ({name} < {turns}) and (({name} < 3) or {condition}) do {begin_end(steps)}"


def if_statement(scope: Scope) -> str:
    otherwise = f" else {block(scope)}" if scope.chance(0.5) else ""
    return f"if {Expressions(scope).condition()} then {block(scope)}{otherwise}"


def case_statement(scope: Scope) -> str:
    labels = scope.random.sample(["-3..-1", "0", "1, 3", "2", "4..6"], scope.random.randint(1, 3))
    arms = lines([f"{label}: {block(scope)}" for label in labels])
    otherwise = f"else\n{lines(body(scope))}" if scope.chance(0.5) else ""
    return f"case int64({Expressions(scope, 1).integer()}) mod 8 of\n{arms}{otherwise}end"


def with_statement(scope: Scope) -> str:
    record = writable(scope, lambda type: isinstance(type, Record) and not has_length(type))
    assert isinstance(record.type, Record)
    fields = [Place(name, type) for name, type in record.type.fields]
    return f"with {record.text} do {block(scope.holding(*fields))}"


def alias(scope: Scope) -> str:
    """A block that reaches one place both by its name and through a pointer."""
    target = writable(scope, lambda type: type in (types.LONGINT, types.INT64, types.PAIR, types.ROW))
    pointer = scope.declare("alias", Pointer(f"^{target.type.name}", target.type))
    return block(scope.holding(Place(f"{pointer.text}^", target.type)), f"{pointer.text} := @{target.text}")


def overrun(scope: Scope) -> str:
    """A loop whose index leaves the bounds of an array after some turns, and which nothing else ends."""
    counter = signed_counter(scope)
    array = writable(scope, lambda type: isinstance(type, Array) and isinstance(type.element, Integer))
    item = element(array, f"{counter.text} + {scope.random.randint(0, 2)}").text
    inner = replace(enter_loop(scope, counter), jumps=(), reshapes=False, depth=MAX_DEPTH)
    total = readable(scope, lambda type: type == types.LONGINT).text
    steps = [scope.pick([f"{item} := {total}", f"inc({item})", f"Mix({item})", f"writeln({item})"])]
    steps += body(inner) if scope.chance(0.6) else []
    scope.random.shuffle(steps)
    beyond = scope.pick(["60", "60 + ParamCount"])  # Longer than any array.
    first = f"low({array.text}) + 3"
    bounds = scope.pick([f"{first} to {beyond}", f"{first} downto -({beyond})"])
    return f"for {counter.text} := {bounds} do {begin_end(steps)}"


STRUCTURES = [
    *[counted, kernel, sweep] * 2,
    search,
    conditional_loop,
    if_statement,
    if_statement,
    case_statement,
    with_statement,
    alias,
]

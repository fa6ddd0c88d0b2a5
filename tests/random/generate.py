#!/usr/bin/env python3
"""Print the well-defined Pascal program that a seed stands for."""
import argparse
import textwrap
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from random import Random

import effects
import pascal_types as types
from actions import call_of
from aliasing import aliased_call
from expressions import literal
from objects import family
from pascal_types import Type
from scope import Parameter, Place, Routine, Scope, Unavailable
from statements import begin_end, lines, overrun, statement
from whole_values import CHECKSUM, WALKERS, initialise, mix

PURE_TYPES = [types.LONGINT, types.LONGINT, types.ANSISTRING, types.PAIR]
REFUEL = "fuel := 12"  # Each call of an impure routine uses one, which ends any recursion.


def add_variables(scope: Scope, chosen: list[Type]) -> tuple[Scope, list[Place]]:
    """Declare variables and loop counters. Only a loop may change a counter."""
    variables = [scope.declare("v", type) for type in chosen]
    counter_types = [types.LONGINT, types.LONGINT, scope.pick(types.MIXABLE_INTEGERS)]
    counters = [replace(scope.declare("i", type), writable=False) for type in counter_types]
    views = [
        scope.declare("view", types.OCTETS, f" absolute {variable.text}")
        for variable in variables
        if variable.type == types.INT64 and scope.chance(0.5)
    ]
    return replace(scope.seeing(*variables, *counters, *views), counters=counters), variables + counters


def variable_section(scope: Scope) -> str:
    return "var\n" + textwrap.indent("\n".join([WALKERS, *scope.declarations]), "  ")


def make_parameter(scope: Scope, pure: bool) -> Parameter:
    """A constant parameter is for pure routines only: elsewhere it might see its argument change, or not."""
    if pure:
        mode, type = scope.pick(["", "const"]), scope.pick(PURE_TYPES)
    else:
        known = [place.type for place in scope.places if not isinstance(place.type, types.Pointer)]
        type = scope.pick([types.LONGINT, types.LONGINT, types.OPEN_ARRAY, *scope.random.sample(known, 3)])
        mode = "var" if type == types.OPEN_ARRAY or scope.chance(0.7) else ""
    return Parameter(mode, Place(f"p{next(scope.serials)}", type, writable=mode != "const"))


def make_signature(scope: Scope) -> Routine:
    pure = scope.chance(0.25)
    parameters = [make_parameter(scope, pure) for _ in range(scope.random.randint(1, 3))]
    result = scope.pick(PURE_TYPES) if pure else scope.pick([None, None, types.LONGINT])
    return Routine(f"R{next(scope.serials)}", parameters, result, pure, reshapes=pure or scope.chance(0.5))


def heading(routine: Routine) -> str:
    parameters = [f"{each.mode} {each.place.text}: {each.place.type.name}" for each in routine.parameters]
    signature = f"{routine.name}({'; '.join(map(str.strip, parameters))})"
    return f"function {signature}: {routine.result.name};" if routine.result else f"procedure {signature};"


def enter(outer: Scope, routine: Routine) -> Scope:
    """A pure routine has no fuel to limit it, so it calls nothing and nests its loops less."""
    seen = [place for place in outer.places if place.text != "Result"]
    return replace(
        outer,
        places=[replace(place, writable=False) for place in seen] if routine.pure else seen,
        routines=[] if routine.pure else [*outer.routines, routine],
        declarations=[],
        depth=2 if routine.pure else 0,
        jumps=["exit"],
        pure=routine.pure,
        reshapes=routine.reshapes,
    ).seeing(*[parameter.place for parameter in routine.parameters] * 3)


def calls(scope: Scope, routines: Sequence[Routine]) -> Iterator[str]:
    """Left to chance, many routines would never be called."""
    for routine in routines:
        with suppress(Unavailable):
            yield call_of(scope, routine)


def define(outer: Scope, routine: Routine, may_nest: bool) -> str:
    local_types = PURE_TYPES if routine.pure else [*types.SCALARS, types.ROW, types.LIST, *types.RECORDS]
    scope, variables = add_variables(enter(outer, routine), [types.LONGINT, outer.pick(local_types)])
    # Nested routines see the variables so far, but have counters and a result of their own.
    scope, nested = add_routines(scope, int(may_nest and not routine.pure and scope.chance(0.4)), False)
    results = [Place("Result", routine.result)] if routine.result else []
    scope = scope.seeing(*results * 3)
    steps = [initialise(scope, place) for place in results + variables]
    if not routine.pure:
        steps.append("if fuel = 0 then exit; dec(fuel)")
    steps += [statement(scope) for _ in range(scope.random.randint(2, 4))]
    if not routine.pure:
        steps += [*calls(scope, scope.routines[len(outer.routines) + 1:]), *map(mix, variables[:2])]
    inner = [textwrap.indent(text, "  ") for text in nested]
    return "\n".join([heading(routine), variable_section(scope), *inner, begin_end(steps) + ";"])


def add_routines(scope: Scope, count: int, may_nest: bool) -> tuple[Scope, list[str]]:
    definitions = []
    for _ in range(count):
        routine = make_signature(scope)
        definitions.append(define(scope, routine, may_nest))
        scope = replace(scope, routines=[*scope.routines, routine])
    return scope, definitions


def typed_constants(scope: Scope) -> tuple[Scope, str]:
    """One is only read, and the other is changed like a variable."""
    primes = ", ".join(literal(scope, types.SMALLINT).strip("()") for _ in range(types.ROW.length))
    text = f"const\n  Fixed: Row = ({primes});\n  Origin: Pair = (first: 3; second: -4; weight: 0.75);"
    return scope.seeing(Place("Fixed", types.ROW, writable=False), Place("Origin", types.PAIR)), text


def global_types(random: Random) -> list[Type]:
    """Few types in each program, and one of them twice, so that its variables have much to do together."""
    arrays = random.sample(types.ARRAYS, 2)
    twice = random.choice([*arrays, types.LIST, types.ANSISTRING])
    others = random.sample([*types.RECORDS, *types.POINTERS], 1) + random.sample(types.SCALARS, 4)
    return [types.LONGINT, random.choice([types.ROW, types.LIST]), *arrays, twice, twice, *others]


def failure(outer: Scope) -> tuple[list[str], str]:
    """Return a statement that overruns an array, after the definition of any procedure that it calls."""
    if outer.chance(0.5):
        return [], overrun(outer)
    routine = Routine("Overrun", [Parameter("var", Place("open", types.OPEN_ARRAY))], None, False, False)
    scope, variables = add_variables(replace(enter(outer, routine), routines=outer.routines), [types.LIST])
    steps = [*(initialise(scope, place) for place in variables), overrun(scope)]
    return [f"{heading(routine)}\n{variable_section(scope)}\n{begin_end(steps)};"], call_of(outer, routine)


def generate(seed: int, out_of_bounds: bool) -> str:
    random = Random(seed)
    scope, constants = typed_constants(Scope(random))
    scope, variables = add_variables(scope, global_types(random))
    scope, routines = add_routines(scope, random.randint(1, 3), True)
    private = [scope.declare("own", random.choice([*types.SCALARS, types.ROW])) for _ in range(2)]
    scope = scope.seeing(*private * 2)
    steps = ["checksum := 0", *(initialise(scope, place) for place in variables + private)]
    work = [*calls(scope, scope.routines), *(statement(scope) for _ in range(6))]
    random.shuffle(work)
    steps += [f"{REFUEL};\n{text};\nwriteln(checksum)" for text in work]
    report = [f"{mix(place)}; writeln(checksum)" for place in [*variables, *private]]
    if out_of_bounds:
        helpers, failing = failure(scope)
        routines += helpers
        guarded = f"try\n{lines([failing])}finally\n{lines(report)}end"
        steps += [REFUEL, guarded if scope.chance(0.3) else failing]
    else:
        declarations, aliased = zip(*(aliased_call(random, serial) for serial in range(3)))
        routines += [effects.DECLARATIONS, *declarations]
        steps += [*report, *effects.effect_steps(random), *aliased]
        classes, uses = family(random)
        routines.append(classes)
        steps += uses
    state = "  checksum: int64;\n  fuel: longint;"
    opening = f"program Seed{seed};" + ("" if out_of_bounds else "\nuses SysUtils;")
    sections = [opening, types.DECLARATIONS, constants, variable_section(scope), state]
    return "\n".join(sections) + "\n\n" + "\n\n".join([CHECKSUM, *routines, begin_end(steps)]) + ".\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("seed", type=int)
    parser.add_argument("--out-of-bounds", action="store_true", help="end with a loop that overruns an array")
    arguments = parser.parse_args()
    print(generate(arguments.seed, arguments.out_of_bounds), end="")


if __name__ == "__main__":
    main()

"""Random expressions. None has a side effect, so the order of evaluation cannot matter."""
from dataclasses import dataclass, replace

import pascal_types as types
from pascal_types import Array, Integer, Real, Set, String, Type
from places import number, readable, writable
from scope import Parameter, Routine, Scope, require

COMPARISONS = ["=", "<>", "<", "<=", ">", ">="]
DIVISORS = [2, 3, 7, 8, 10, 255, 1000003, -2, -5]


def literal(scope: Scope, type: Type) -> str:
    match type:
        case Integer(low=low, high=high):
            values = [low + 1, high, scope.random.randint(low + 1, high), scope.random.randint(2, 100)]
            return number(scope.pick(values))
        case Real():
            return f"({scope.random.randint(-500, 500) / 4})"
        case String():
            return "'" + "".join(scope.random.choices("abc", k=scope.pick([0, 2, 3, 12]))) + "'"
        case Set(high=high):
            first, last, other = sorted(scope.random.sample(range(high + 1), 3))
            return f"[{first}..{last}, {other}]"
    require(type in (types.BOOLEAN, types.CHAR))
    return scope.pick(["false", "true"] if type == types.BOOLEAN else ["'a'", "'b'", "'z'"])


@dataclass(frozen=True)
class Expressions:
    scope: Scope
    depth: int = 2

    @property
    def inner(self) -> "Expressions":
        require(self.depth > 0)
        return replace(self, depth=self.depth - 1)

    def value(self, type: Type) -> str:
        """Something to store in a variable of this type."""
        match type:
            case Integer():
                return f"qword({self.integer()})" if type == types.QWORD else self.integer()
            case Real():
                return self.scope.any_of([self.real, lambda: f"{self.integer()} mod 512 / 4"])
            case String():
                return self.string()
            case Set():
                return self.set(type)
        if type == types.BOOLEAN:
            return self.condition()
        if type == types.CHAR:
            return self.character()
        return self.scope.any_of([lambda: self.variable(type), lambda: self.call(type)])

    def variable(self, *wanted: Type) -> str:
        return readable(self.scope, lambda type: type in wanted).text

    def operand(self, *wanted: Type) -> str:
        def variable() -> str:
            return self.variable(*wanted)

        return self.scope.any_of([variable, variable, lambda: literal(self.scope, wanted[0])])

    def call(self, result: Type) -> str:
        candidates = [routine for routine in self.scope.routines if routine.pure and routine.result == result]
        return self.inner.invocation(self.scope.pick(candidates))

    def invocation(self, routine: Routine) -> str:
        return f"{routine.name}({', '.join(self.argument(routine, each) for each in routine.parameters)})"

    def argument(self, routine: Routine, parameter: Parameter) -> str:
        def fits(type: Type) -> bool:
            if parameter.place.type == types.OPEN_ARRAY:
                return isinstance(type, Array) and type.element == types.LONGINT
            return type == parameter.place.type

        if parameter.mode != "var":
            return self.value(parameter.place.type)
        place = writable(self.scope, fits)
        require(place.stable or not routine.reshapes)
        return place.text

    def integer(self) -> str:
        """It is never constant, as a compiler may refuse a constant that overflows."""
        if self.depth == 0 or self.scope.chance(0.25):
            return self.variable(*types.MIXABLE_INTEGERS)
        makers = [self.arithmetic] * 4 + [self.division, self.shift, self.unary, self.unsigned, self.measure]
        return self.scope.any_of([*makers, lambda: self.call(types.LONGINT)])

    def masked(self, mask: int) -> str:
        return f"(byte({self.integer()}) and {mask})"

    def arithmetic(self) -> str:
        constant = literal(self.scope, self.scope.pick(types.MIXABLE_INTEGERS))
        right = constant if self.scope.chance(0.3) else self.inner.integer()
        operator = self.scope.pick(["+", "+", "-", "-", "*", "and", "or", "xor"])
        return f"({self.inner.integer()} {operator} {right})"

    def division(self) -> str:
        small = self.inner.masked(63)
        divisor = self.scope.pick([number(self.scope.pick(DIVISORS)), f"({small} + 1)", f"(-2 - {small})"])
        return f"({self.inner.integer()} {self.scope.pick(['div', 'mod'])} {divisor})"

    def shift(self) -> str:
        type = self.scope.pick(types.MIXABLE_INTEGERS)
        most = 63 if type == types.INT64 else 31
        count = self.inner.masked(most) if self.scope.chance(0.4) else self.scope.random.randint(1, most)
        return f"({type.name}({self.inner.integer()}) {self.scope.pick(['shl', 'shr'])} {count})"

    def unary(self) -> str:
        cast = self.scope.pick(types.MIXABLE_INTEGERS).name
        # A product of unsigned values is a qword, for which Free Pascal has no `abs`.
        form = self.scope.pick(["-({})", "not ({})", f"abs({cast}({{}}))", cast + "({})", cast + "({})"])
        return f"({form.format(self.inner.integer())})"

    def unsigned(self) -> str:
        operator = self.scope.pick(["+", "*", "div", "mod", "xor"])
        return f"int64({self.variable(types.QWORD)} {operator} qword(int64({self.inner.integer()}) or 1))"

    def measure(self) -> str:
        return self.scope.any_of([
            lambda: f"ord({self.inner.condition()})",
            lambda: f"ord({self.variable(types.CHAR)})",
            lambda: f"length({self.variable(types.LIST, types.ANSISTRING, types.SHORTSTRING, types.LABEL)})",
            lambda: f"pos({self.inner.string()}, {self.variable(types.ANSISTRING, types.SHORTSTRING)})",
            lambda: f"{self.scope.pick(['trunc', 'round'])}({self.real_sum()})",
        ])

    def real(self) -> str:
        return self.operand(types.DOUBLE, types.SINGLE)

    def real_sum(self) -> str:
        left = self.variable(types.DOUBLE, types.SINGLE)
        return f"{left} * {self.real()} {self.scope.pick('+-')} {self.real()} / 2"

    def character(self) -> str:
        return self.scope.any_of([lambda: self.operand(types.CHAR), lambda: f"chr(97 + {self.masked(3)})"])

    def string(self) -> str:
        def variable() -> str:
            return self.variable(types.ANSISTRING, types.SHORTSTRING, types.LABEL)

        return self.scope.any_of([
            variable,
            lambda: literal(self.scope, types.ANSISTRING),
            lambda: f"{self.inner.string()} + {self.inner.character()}",
            lambda: f"{variable()} + {self.inner.string()}",
            lambda: f"copy({variable()}, 1 + {self.inner.masked(7)}, {self.inner.masked(15)})",
            lambda: self.call(types.ANSISTRING),
        ])

    def set(self, type: Set) -> str:
        def operation() -> str:
            return f"({self.variable(type)} {self.scope.pick(['+', '-', '*', '><'])} {self.inner.set(type)})"

        def constructor() -> str:
            first, second = self.inner.masked(type.high), self.inner.masked(type.high)
            return f"[{first}{self.scope.pick([', ', '..'])}{second}]"

        return self.scope.any_of([operation, operation, constructor, lambda: self.operand(type)])

    def condition(self) -> str:
        pick = self.scope.pick
        set, operator = pick([types.SMALL_SET, types.LARGE_SET]), pick(COMPARISONS)
        return self.scope.any_of([
            lambda: f"({self.integer()} {operator} {self.integer()})",
            lambda: f"odd({self.integer()})",
            lambda: f"({self.real_sum()} {operator} {self.real()})",
            lambda: f"({self.variable(types.ANSISTRING, types.LABEL)} {operator} {self.string()})",
            lambda: f"({self.masked(pick([31, 63, 255]))} in {self.set(set)})",
            lambda: f"({self.variable(set)} {pick(['=', '<>', '<=', '>='])} {self.set(set)})",
            lambda: f"({self.inner.condition()} {pick(['and', 'or', 'xor'])} {self.inner.condition()})",
            lambda: f"(not {self.variable(types.BOOLEAN)})",
        ])

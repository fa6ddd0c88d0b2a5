"""Random families of classes, whose virtual methods, interfaces and exceptions call on one another.

Every step leaves its trace in the checksum, destructors too. Free Pascal releases an interface that is only a
temporary value at a moment of its own, so each one here is held by a variable.
"""
from dataclasses import dataclass
from random import Random

from statements import begin_end, lines

METHODS = 3
FAULTS = ["EFirst", "ESecond", "EThird"]

ROOT = """\
type
  EFault = class(Exception)
    code: longint;
    constructor Create(number: longint);
    destructor Destroy; override;
  end;
  EFirst = class(EFault);
  ESecond = class(EFirst);
  EThird = class(EFault);
  IActor = interface ['{5EED0000-0000-0000-0000-000000000001}']
    function Act0(n: longint): longint;
  end;
  IExtra = interface ['{5EED0000-0000-0000-0000-000000000002}']
    function Act1(n: longint): longint;
  end;
  Kind0 = class(TInterfacedObject, IActor)
    state: longint;
    trail: ansistring;
    constructor Create(n: longint); virtual;
    destructor Destroy; override;
    procedure Store(n: longint); virtual;
    function Act0(n: longint): longint; virtual;
    function Act1(n: longint): longint; virtual;
    function Act2(n: longint): longint; virtual;
    property Level: longint read state write Store;
  end;
  KindClass = class of Kind0;
function KindOf(n: longint): KindClass; forward;
constructor EFault.Create(number: longint); begin inherited Create('fault'); code := number end;
destructor EFault.Destroy; begin Mix(-code); inherited end;
constructor Kind0.Create(n: longint); begin Level := n end;
destructor Kind0.Destroy; begin Mix(state); Mix(length(trail)); inherited end;
procedure Kind0.Store(n: longint); begin state := n and 1023; trail := trail + 'x' end;
function Kind0.Act0(n: longint): longint; begin Result := n + state end;
function Kind0.Act1(n: longint): longint; begin Result := n xor state end;
function Kind0.Act2(n: longint): longint; begin Result := length(ClassName) - n end;"""


@dataclass(frozen=True)
class Method:
    """The method whose statements are being made. It calls only those with higher numbers, so it ends."""

    random: Random
    number: int
    kinds: int

    def value(self) -> str:
        operand = self.random.choice(["n", "Level", "Result", "length(trail)"])
        return f"({operand} {self.random.choice(['+', '*', 'xor'])} {self.random.randint(1, 9)}) and 255"

    def condition(self) -> str:
        return f"({self.value()}) mod 3 = 0"

    def simple(self) -> str:
        kind = f"Kind{self.random.randrange(self.kinds)}"
        return self.random.choice([
            f"Level := {self.value()}",
            f"Mix({self.value()})",
            f"Result := inherited Act{self.number}({self.value()})",
            f"if Kind0(Self) is {kind} then Mix((Kind0(Self) as {kind}).Level)",
            f"if {self.condition()} then raise {self.random.choice(FAULTS)}.Create({self.value()})",
        ])

    def call(self) -> str:
        later = self.random.randint(self.number + 1, METHODS - 1)
        make = f"other := KindOf({self.value()}).Create({self.value()}); held := other"
        return self.random.choice([
            f"Result := Act{later}({self.value()})",
            f"bound := @Act{later}; Result := bound({self.value()})",
            f"{make}; Result := other.Act{later}({self.value()})",
        ])

    def guarded(self, depth: int) -> str:
        tried, after = lines(self.steps(depth + 1)), lines(self.steps(depth + 1))
        if self.random.random() < 0.4:
            leave = lines([f"if {self.condition()} then exit"]) if depth == 0 else ""
            # Free Pascal loses track of an exception if another leaves the `finally` part that it caused.
            return f"try\n{tried}{leave}finally try\n{after}except Mix(1) end end"
        again = lines([f"if {self.condition()} then raise"])
        clause = f"on e: {self.random.choice(FAULTS)} do begin\n  Mix(e.code);\n{after}{again}end"
        return f"try\n{tried}except {clause} end"

    def step(self, depth: int) -> str:
        if depth < 2 and self.random.random() < 0.3:
            return self.guarded(depth)
        return self.call() if self.number + 1 < METHODS and self.random.random() < 0.3 else self.simple()

    def steps(self, depth: int) -> list[str]:
        return [self.step(depth) for _ in range(self.random.randint(1, 3))]

    def definition(self, owner: str) -> str:
        variables = "var other: Kind0; held: IActor; bound: function(n: longint): longint of object;"
        body = begin_end(["Result := n", *self.steps(0)])
        return f"function {owner}.Act{self.number}(n: longint): longint;\n{variables}\n{body};"


def descendant(random: Random, serial: int, kinds: int) -> tuple[str, str]:
    """Return the declaration of a class, and the bodies of its methods."""
    name, overridden = f"Kind{serial}", random.sample(range(METHODS), random.randint(1, METHODS))
    heritage = f"Kind{random.randrange(serial)}{random.choice(['', ', IExtra', ', IExtra, IActor'])}"
    field = f"own{serial}: {random.choice(['byte', 'longint', 'int64'])}"
    members = [field, "constructor Create(n: longint); override"]
    members += [f"function Act{number}(n: longint): longint; override" for number in overridden]
    refusal = f"if n mod 16 = {random.randrange(16)} then raise {random.choice(FAULTS)}.Create(n)"
    steps = ["inherited", f"own{serial} := {random.randint(1, 99)}", refusal, f"Level := Level + own{serial}"]
    bodies = [f"constructor {name}.Create(n: longint);\n{begin_end(steps)};"]
    bodies += [Method(random, number, kinds).definition(name) for number in overridden]
    return f"type {name} = class({heritage})\n{lines(members)}end;", "\n".join(bodies)


EXERCISE = """\
procedure Exercise(n: longint);
var actor: IActor; extra: IExtra;
begin
  actor := KindOf(n).Create(n);
  Mix(actor.Act0(n));
  if Supports(actor, IExtra, extra) then Mix(extra.Act1(n));
  extra := nil;
  Mix((actor as Kind0).Act2(n))
end;"""


def family(random: Random) -> tuple[str, list[str]]:
    """Return the declarations of some classes, and statements that use each of them."""
    kinds = random.randint(3, 6)
    classes, bodies = zip(*(descendant(random, serial, kinds) for serial in range(1, kinds)))
    names = ", ".join(f"Kind{serial}" for serial in range(kinds))
    table = f"const Kinds: array[0..{kinds - 1}] of KindClass = ({names});"
    chooser = f"function KindOf(n: longint): KindClass; begin Result := Kinds[n mod {kinds}] end;"
    handler = "on e: EFault do writeln(e.ClassName, e.code:4)"
    first = random.randrange(200)
    steps = [f"try Exercise({first + n}) except {handler} end; writeln(checksum)" for n in range(2 * kinds)]
    return "\n".join([ROOT, *classes, table, chooser, *bodies, EXERCISE]), steps

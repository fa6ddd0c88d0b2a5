"""The types that random programs use, and their declarations."""
from dataclasses import dataclass

MIN_LENGTH = 20  # No dynamic or open array is ever shorter, so that smaller indices are always valid.


@dataclass(frozen=True)
class Type:
    name: str


@dataclass(frozen=True)
class Integer(Type):
    low: int
    high: int


class Real(Type):
    """A variable holds a small number of quarters, so that a product and a sum of them are exact."""


class String(Type):
    pass


@dataclass(frozen=True)
class Set(Type):
    high: int


@dataclass(frozen=True)
class Array(Type):
    element: Type
    low: int = 0
    length: int = MIN_LENGTH


class DynamicArray(Array):
    pass


class OpenArray(Array):
    pass


@dataclass(frozen=True)
class Record(Type):
    fields: tuple[tuple[str, Type], ...]


@dataclass(frozen=True)
class Pointer(Type):
    """It is never nil and never copied, so what it points to can be disposed of and made anew."""

    target: Type


def integer(name: str, bits: int, signed: bool) -> Integer:
    low = -(1 << bits - 1) if signed else 0
    return Integer(name, low, low + (1 << bits) - 1)


SHORTINT, BYTE = integer("shortint", 8, True), integer("byte", 8, False)
SMALLINT, WORD = integer("smallint", 16, True), integer("word", 16, False)
LONGINT, LONGWORD = integer("longint", 32, True), integer("longword", 32, False)
INT64, QWORD = integer("int64", 64, True), integer("qword", 64, False)
BOOLEAN, CHAR = Type("boolean"), Type("char")
SINGLE, DOUBLE = Real("single"), Real("double")
LABEL, SHORTSTRING, ANSISTRING = String("Caption"), String("shortstring"), String("ansistring")
SMALL_SET, LARGE_SET = Set("SmallSet", 31), Set("LargeSet", 255)

ROW = Array("Row", LONGINT, 1, 24)
OCTETS = Array("Octets", BYTE, 0, 8)
LIST = DynamicArray("List", LONGINT)
OPEN_ARRAY = OpenArray("array of longint", LONGINT)
PAIR = Record("Pair", (("first", LONGINT), ("second", LONGINT), ("weight", DOUBLE)))
TIGHT = Record("Tight", (("tag", BYTE), ("odd32", LONGINT), ("odd16", WORD), ("cells", ROW)))
OVERLAY = Record("Overlay", (("whole", INT64), ("lower", LONGINT), ("upper", LONGINT), ("parts", OCTETS)))

DECLARATIONS = """\
type
  Caption = string[12];
  SmallSet = set of 0..31;
  LargeSet = set of byte;
  Row = array[1..24] of longint;
  Octets = array[0..7] of byte;
  Samples = array[-10..29] of smallint;
  Weights = array[0..19] of double;
  Grid = array[-2..17] of Row;
  List = array of longint;
  Longs = array of int64;
  Table = array of List;
  Pair = record first, second: longint; weight: double end;
  Pairs = array[1..20] of Pair;
  PairList = array of Pair;
  Tight = packed record tag: byte; odd32: longint; odd16: word; cells: Row end;
  Overlay = record case byte of 0: (whole: int64); 1: (lower, upper: longint); 2: (parts: Octets) end;
  Entry = record title: ansistring; items: List; count: longint end;"""

# Free Pascal mixes qword with signed types in ways of its own, so expressions cast it.
MIXABLE_INTEGERS = [SHORTINT, BYTE, SMALLINT, WORD, LONGINT, LONGWORD, INT64]
INTEGERS = [*MIXABLE_INTEGERS, QWORD]
SCALARS = [*INTEGERS, BOOLEAN, CHAR, SINGLE, DOUBLE, LABEL, SHORTSTRING, ANSISTRING, SMALL_SET, LARGE_SET]
ARRAYS = [
    ROW,
    Array("Samples", SMALLINT, -10, 40),
    Array("Weights", DOUBLE),
    Array("Grid", ROW, -2),
    Array("Pairs", PAIR, 1),
    LIST,
    DynamicArray("Longs", INT64),
    DynamicArray("Table", LIST),
    DynamicArray("PairList", PAIR),
]
ENTRY = Record("Entry", (("title", ANSISTRING), ("items", LIST), ("count", LONGINT)))
RECORDS = [PAIR, TIGHT, OVERLAY, ENTRY]
POINTERS = [Pointer(f"^{target.name}", target) for target in (LONGINT, PAIR, ROW, ENTRY)]


def components(whole: Type) -> list[Type]:
    match whole:
        case Array(element=part) | Pointer(target=part):
            return [part]
        case Record(fields=fields):
            return [part for _, part in fields]
    return []


def has_length(whole: Type) -> bool:
    """Whether assigning to such a variable may move or shorten a string or a dynamic array."""
    return isinstance(whole, String | DynamicArray) or any(map(has_length, components(whole)))

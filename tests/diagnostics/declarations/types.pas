{ flags: --std=iso7185 }
program Types;
procedure Sizing(n: integer);
type
  Sized = array [1..n] of char;  { error: `n`.*not-constant }
  ByReal = array [real] of char;  { error: `real`.*not-ordinal }
  Backwards = 10..1;  { error: 10\.\.1.*empty-range }
  Mixed = 1..'z';  { error: type-mismatch }
  Numbers = set of integer;  { error: `integer`.*set-too-large }
  Huge = array [integer, integer, integer] of real;  { error: type-too-large }
  Files = file of text;  { error: file-of-files }
  Twice = record
    case boolean of
      false, true: ();
      true: ()  { error: true.*duplicate-case-label }
  end;
begin
end;
begin
end.

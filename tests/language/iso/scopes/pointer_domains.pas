{ flags: --std=iso7185 }
{ A pointer's domain may be defined later in the same part, and then hides an outer type. }
program PointerDomains(output);
type
  Item = integer;
  ToA = ^A; ToB = ^B;
  A = record other: ToB; n: integer end;
  B = record other: ToA; c: char end;
  Chain = ^Chain;
var first: ToA; link: Chain;
procedure Later;
type P = ^Item; Q = ^real; Item = packed array [1..5] of char; real = boolean;
var x: P; y: Q;
begin new(x); x^ := 'inner'; new(y); y^ := true; writeln(x^, y^:5) end;
procedure Never;
type P = ^Item;
var x: P;
begin new(x); x^ := 5; writeln(x^:1) end;
begin
  Later; Never;
  new(first); new(first^.other); first^.other^.other := first;
  first^.n := 3; first^.other^.c := 'b';
  writeln(first^.other^.other^.n:1, first^.other^.other^.other^.c);
  new(link); link^ := link; writeln(link^^^ = link)
end.

{ Fields are aligned to their size, unless the record is packed. }
type
  TLoose = record a: byte; b: longint; c: word; d: double; e: char end;
  TTight = packed record a: byte; b: longint; c: word; d: double; e: char end;
  TNamed = record name: string[4]; age: word; weight: extended end;
  TShape = record case kind: byte of 0: (side: word); 1: (x, y: longint) end;
  TEmpty = record end;
{$packrecords 2}
  TEven = record a: byte; b: longint end;
var loose: TLoose; tight: TTight; shape: TShape;
begin
  writeln(sizeof(TLoose), ' ', sizeof(TTight), ' ', sizeof(TNamed));
  writeln(sizeof(TShape), ' ', sizeof(TEmpty), ' ', sizeof(TEven));
  writeln(pchar(@loose.b) - pchar(@loose), ' ', pchar(@loose.d) - pchar(@loose), ' ', pchar(@tight.d) - pchar(@tight));
  writeln(pchar(@shape.side) - pchar(@shape));
  tight.b := 7; tight.d := 1.5; inc(tight.b); writeln(tight.b * tight.d:0:1)
end.

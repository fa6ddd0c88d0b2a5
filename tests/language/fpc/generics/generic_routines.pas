{ Generic procedures, functions and methods, which may call themselves and each other. }
{$mode objfpc}{$H+}
program GenericRoutines;
type
  TSizes = class
    generic class function Bits<T>: integer;
  end;

generic class function TSizes.Bits<T>: integer; begin Result := 8 * SizeOf(T) end;
generic procedure Exchange<T>(var a, b: T); var kept: T; begin kept := a; a := b; b := kept end;
generic procedure Order<T>(var a, b: T); begin if b < a then specialize Exchange<T>(a, b) end;

generic function Sum<T>(const items: array of T): T;
var item: T;
begin
  Result := Default(T);
  for item in items do Result := Result + item
end;

var i, j: integer; s, t: string;
begin
  i := 2; j := 1; s := 'z'; t := 'y';
  specialize Order<integer>(i, j);
  specialize Order<string>(s, t);
  writeln(i, j, s, t, ' ', specialize Sum<string>([s, t, s]), ' ', specialize Sum<double>([0.5, 2]):0:1);
  writeln(TSizes.specialize Bits<word>)
end.

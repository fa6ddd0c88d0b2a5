program PointersAndArrays;
{$mode objfpc}{$H+}
const
  Greeting: PWideChar = 'hi'#$0416;
  Letters: array[1..3] of WideChar = 'abc';
var
  buffer: array[0..7] of WideChar;
  p: PWideChar;
  s, t: UnicodeString;

function Count(const units: array of WideChar): Integer;
begin
  Result := Length(units)
end;

begin
  s := Greeting;
  buffer := s + '!';
  p := buffer;
  WriteLn(p, ' ', Length(p), ' ', buffer, ' ', Letters, ' ', Count(Letters), Count(buffer));
  p := PWideChar(s);
  WriteLn(Ord(p[2]), ' ', Ord(p[3]), ' ', PWideChar(p + 1), ' ', p = s);
  t := s;
  UniqueString(t);
  PWideChar(t)^ := 'H';
  WriteLn(s, ' ', t);
  SetString(t, p, 2);
  s := '';
  WriteLn(t, ' ', Ord(PWideChar(s)^), ' ', Pointer(s) = nil)
end.

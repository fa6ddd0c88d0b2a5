{ An exception leaves many frames and half-built expressions, and assigns nothing. }
{$H+}
uses SysUtils;
function Dig(path: string; depth: integer): string;
var names: array of string;
begin
  setlength(names, 2); names[1] := path + '/' + IntToStr(depth);
  if depth = 0 then raise Exception.Create(names[1]);
  Result := (path + '<') + Dig(names[1], depth - 1) + '>';
  writeln('not reached')
end;
function Broken: integer; begin Result := 1; raise Exception.Create('broken') end;
var s: string; n, i: integer;
begin
  s := 'kept';
  try s := s + Dig('', 3) except on e: Exception do writeln(e.Message, ' ', s) end;
  n := 0;
  for i := 1 to 1000 do try inc(n); n := Broken except continue end;
  writeln(n);
  try writeln('before ', Broken, ' after') except writeln('caught') end
end.
